title: The flat limit
summary: What lies beyond the wall of rounding errors? An old acquaintance, and a way to reach it.
steps:
  - title: Infinitely wide bumps
    scene:
      title: Flat Gaussians on five nodes
      domain: { type: box, min: [-1], max: [1] }
      target: 4*x^4 - 3*x^2 + x
      nodes: { type: grid, count: 5 }
      method: { kernel: gaussian, epsilon: 3, degree: -1 }
    text: |
      As $\varepsilon \to 0$, every Gaussian tends to the constant $1$ and the matrix becomes singular. The dashed curve
      is the polynomial of degree $4$ through these [[5 | nodes]] points. The interpolant has no polynomial part.
    predict:
      question: What does the interpolant tend to as the bumps flatten?
      choices: [A constant, The polynomial through the points, "Nothing: it blows up"]
      right: 2
      because: error < 0.01
    task:
      text: Lower $\varepsilon$ to 0.1 or less.
      controls:
        - &epsilon { type: slider, label: Shape parameter ε, key: method.epsilon, min: 0.001, max: 10, log: true }
      watch: { Distance from the polynomial: error, Condition number: condition }
      until: epsilon <= 0.1
      answer: { method: { epsilon: 0.1 } }
    explain: |
      At $\varepsilon =$ 0.1 it is within [[0.004 | error]] of the polynomial. To see why, expand a bump:

      $$
      e^{-\varepsilon^2 (x - x_j)^2} = 1 - \varepsilon^2 (x - x_j)^2 + \dots
      $$

      Differences of such bumps, scaled up, leave $x$, then $x^2$, and so on. **On a line, polynomial interpolation is the
      flat limit of kernel interpolation.**

  - title: How fast?
    set: { method: { epsilon: 0.2 } }
    text: |
      At $\varepsilon =$ [[0.2 | epsilon]] the distance is [[0.015 | error]]. Remember that only $\varepsilon^2$ appears in
      the kernel.
    predict:
      question: What does halving $\varepsilon$ do to the distance?
      choices: [Halves it, Divides it by 4, Divides it by 16]
      right: 2
      because: 3.8 < before(error)/error < 4.2
    task:
      text: Halve $\varepsilon$, and keep an eye on the condition number too.
      controls:
        - type: choice
          label: Shape parameter ε
          options:
            ε = 0.4: { method: { epsilon: 0.4 } }
            ε = 0.2: { method: { epsilon: 0.2 } }
            ε = 0.1: { method: { epsilon: 0.1 } }
      watch: { Distance from the polynomial: error, Condition number: condition }
      answer: { method: { epsilon: 0.1 } }
    explain: |
      The distance is divided by [[4 | before(error)/error]], but the condition number is multiplied by
      [[260 | condition/before(condition)]], about $2^8$. On $N$ nodes it grows like $\varepsilon^{-2(N-1)}$. The
      interpolant settles down calmly while its matrix explodes.

  - title: Is it the method or the arithmetic?
    scene:
      title: Flat Gaussians on twelve nodes
      domain: { type: box, min: [-1], max: [1] }
      target: exp(x)*sin(3*x)
      nodes: { type: grid, count: 12 }
      method: { kernel: gaussian, epsilon: 0.2, degree: -1, precision: double }
    text: |
      With [[12 | nodes]] nodes the wall comes much sooner. At $\varepsilon =$ [[0.2 | epsilon]] the error is
      [[above $10^{-3}$ | error > 0.001]]. Perhaps such flat kernels are simply bad. There is a clean test: solve the very
      same equations with about [[32 | -log10(2^(-106))]] digits in place of [[16 | -log10(2^(-53))]].
    predict:
      question: What will more digits do?
      choices: ["Nothing: the interpolant itself is bad", Bring the error down a long way]
      right: 2
      because: error < before(error)/30
    task:
      text: Switch to double-double arithmetic.
      controls:
        - type: choice
          label: Arithmetic
          options:
            Double (16 digits): { method: { precision: double } }
            Double-double (32 digits): { method: { precision: double-double } }
      watch: &both { Largest error: error, Condition number: condition }
      answer: { method: { precision: double-double } }
    explain: |
      The error drops to [[6e-6 | error]]. The interpolant was good all along, and only our way of computing it was bad.
      The true condition number is [[6e27 | condition]], which the shorter arithmetic could not even measure.

  - title: The wall only moves
    text: |
      Doubling the digits cost several times the work. The condition number here grows like $\varepsilon^{-[[22 | 2*(nodes - 1)]]}$.
    predict:
      question: Is this enough arithmetic to reach $\varepsilon =$ 0.01?
      choices: ["No, it fails well before", "Yes, comfortably"]
      right: 1
      because: error > 30*before(error)
    task:
      text: Lower $\varepsilon$ to 0.01 or less, and watch for the place where the curve breaks up.
      controls: [*epsilon]
      watch: *both
      until: epsilon <= 0.01
      answer: { method: { epsilon: 0.01 } }
    explain: |
      The error is [[above $10^{-3}$ | error > 0.001]] again. Sixteen more digits buy a factor of only
      [[5 | 10^(16/(2*(nodes - 1)))]] in $\varepsilon$, and less with more nodes. Brute force will not get us to the limit.

  - title: A better basis
    set:
      method: { precision: null }
    text: |
      Nearly parallel vectors can span a perfectly good plane; one just should not use them as its axes. **RBF-QR** does
      the cancelling on paper. It expands the Gaussians in polynomials, takes the powers of $\varepsilon$ out exactly, and
      is left with a new basis for the *same* space.
    predict:
      question: Back in ordinary arithmetic, what condition number will that basis have?
      choices: [Under a thousand, "About $10^{16}$", "About $10^{50}$"]
      right: 1
      because: condition < 1000
    task:
      text: Choose RBF-QR, then drag $\varepsilon$ as low as you like.
      controls:
        - type: choice
          label: Basis
          options:
            The Gaussians themselves: { method: { solver: null } }
            RBF-QR: { method: { solver: rbf-qr } }
        - *epsilon
      watch: *both
      until: epsilon <= 0.1
      answer: { method: { solver: rbf-qr } }
    explain: |
      The condition number is [[160 | condition]] and the error [[7e-6 | error]]. So the trade-off of the last lesson
      belongs to the **basis**, and is no law of kernel interpolation.

  - title: Is the limit the best place?
    set:
      title: Runge's function
      target: 1/(1 + 25*x^2)
      nodes: { count: 13 }
    text: |
      Now that any $\varepsilon$ can be had, we can ask which is truly best. This is Runge's function
      $1/(1 + 25x^2)$, with $\varepsilon =$ [[0.01 | epsilon]] and no rounding to speak of.
    predict:
      question: Those swings at the ends are really there. What will narrower kernels do to them?
      choices: [Make them worse, Calm them]
      right: 2
      because: error < before(error)/10
    task:
      text: Raise $\varepsilon$ until the error is below 0.1.
      controls:
        - { type: slider, label: Shape parameter ε, key: method.epsilon, min: 0.01, max: 3.5 }
      watch: { Largest error: error }
      until: error < 0.1
      answer: { method: { epsilon: 3.2 } }
    explain: |
      The flat limit inherits the **Runge phenomenon** of polynomials on evenly spaced nodes, with an error of
      [[3.7 | before(error)]]. At $\varepsilon =$ 3.2 it is [[0.02 | error]]. Kernels contain the polynomials as one end
      of a family, and the best member is usually some way from that end. The other cure is to move the nodes, which
      comes next.
