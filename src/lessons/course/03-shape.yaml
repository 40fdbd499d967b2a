title: The shape parameter
summary: Flatter kernels are more accurate and harder to compute with. Find the valley of this trade-off.
steps:
  - title: A bed of nails
    scene:
      title: A smooth surface from 100 nodes
      domain: { type: box, min: [0, 0], max: [1, 1] }
      target: sin(2*x + y)*exp(-x*y)
      nodes: { type: poisson-disk, count: 100, boundary: 32 }
      method: { kernel: gaussian, epsilon: 6, degree: -1 }
      measures: { typical: mean(u), wanted: mean(exact(u)) }
    text: |
      A gentle surface is interpolated at [[100 | nodes]] nodes. For any $\varepsilon$ the Gaussians pass through all the
      data, so the data alone do not seem to care. What happens between the nodes is another matter.
    predict:
      question: The bumps become much narrower than the gaps. What does the surface do between the nodes?
      choices: [It follows the function more closely, It falls towards zero, It shoots upwards]
      right: 2
      because: typical < wanted/2
    task:
      text: Raise $\varepsilon$ to 30 or more.
      controls:
        - &epsilon { type: slider, label: Shape parameter ε, key: method.epsilon, min: 0.05, max: 50, log: true }
      watch: &both { Largest error: error, Condition number: condition }
      until: epsilon >= 30
      answer: { method: { epsilon: 30 } }
    explain: |
      Each node stands on a spike of its own. The matrix $A_{ij} = \varphi(|x_i - x_j|)$ is nearly the identity, with a
      condition number of [[1.0 | condition]], and the error is [[1 | error]]. **A system that is easy to solve need not
      be worth solving.**

  - title: Flatter is better
    set: { method: { epsilon: 6 } }
    text: |
      Go the other way. At $\varepsilon =$ [[6 | epsilon]] a bump reaches a little past its neighbours, and the error is
      [[0.07 | error]].
    predict:
      question: You make the bumps as wide as the whole square, with no more nodes. What happens to the error?
      choices: [It grows as detail is blurred, It hardly changes, It falls more than a hundredfold]
      right: 3
      because: before(error)/error > 100
    task:
      text: Lower $\varepsilon$ until the error is below 0.0001.
      controls: [*epsilon]
      watch: *both
      until: error < 0.0001
      answer: { method: { epsilon: 2 } }
    explain: |
      At $\varepsilon =$ 2 the error is [[5e-5 | error]]. Nothing is blurred, since the coefficients are free to make
      fine detail out of the differences between wide bumps. But look at the other number: the condition number has gone
      from [[5000 | before(condition)]] to [[over $10^{14}$ | condition > 1e14]].

  - title: The bill arrives
    text: |
      Wide bumps all look alike, so the columns of $A$ are nearly equal. The **condition number** says how much a solve
      can magnify relative errors. The computer rounds every entry to about [[16 | -log10(2^(-53))]] digits.
    predict:
      question: You flatten the kernel until the condition number has used up all those digits, and more. What happens to the error?
      choices: [It keeps falling, It levels off, It rises again]
      right: 3
      because: error > 10*before(error)
    task:
      text: Lower $\varepsilon$ to 0.1 or less.
      controls: [*epsilon]
      watch: *both
      until: epsilon <= 0.1
      answer: { method: { epsilon: 0.1 } }
    explain: |
      The error is back [[above $10^{-3}$ | error > 1e-3]], and jumps about as you drag. Huge coefficients of either sign
      have to cancel, and what is left over is rounding noise. This is the **trade-off**: with the kernels themselves as
      a basis, you cannot have a tiny error and a small condition number together.

  - title: Find the valley
    text: |
      The Study panel has solved this scene for a whole range of $\varepsilon$. The error makes a valley, smooth on the
      right and ragged on the left. In the grey band the condition number is so large that rounding has a hand in the
      result.
    predict:
      question: Where is the floor of the valley?
      choices:
        - Where the condition number is about $10^4$
        - Where it is about $10^8$
        - Where it has already passed $10^{15}$
      right: 3
      peek: true
      because: condition > 1e15 and error < after(2, error)/10
    task:
      text: Get the error below 0.000005, with the slider or by clicking a point of the curve.
      controls: [*epsilon]
      watch: *both
      until: error < 0.000005
      answer: { method: { epsilon: 1.3 } }
    explain: |
      At $\varepsilon =$ 1.3 the condition number is [[beyond $10^{16}$ | condition > 1e16]], and yet the surface is good
      to [[six digits | error < 5e-6]]. The *coefficients* are unreliable, but they err in combinations that nearly
      cancel. So a large condition number is a warning and no verdict: judge by the error.

  - title: No best value for all
    set:
      target: franke(x, y)
      method: { epsilon: 2.5 }
    text: |
      The nodes and the kernel are the same, and so is the matrix. The function is now Franke's, with peaks and a narrow
      pit. At $\varepsilon =$ [[2.5 | epsilon]] the error is [[0.3 | error]], and rounding is not to blame.
    predict:
      question: Which way does the valley lie now?
      choices: [Towards narrower kernels, Towards flatter kernels]
      right: 1
      because: epsilon > before(epsilon) and error < before(error)/3
    task:
      text: Get the error below 0.04.
      controls: [*epsilon]
      watch: *both
      until: error < 0.04
      answer: { method: { epsilon: 5 } }
    explain: |
      At $\varepsilon =$ 5 the error is [[0.025 | error]]. Flat kernels overshoot when the function has features that the
      nodes barely resolve. The best $\varepsilon$ depends on the **function**, so no formula in the nodes alone can give
      it.

  - title: Let the machine search
    set:
      method: { epsilon: { rule: hardy } }
      target: sin(2*x + y)*exp(-x*y)
    text: |
      Back to the gentle surface. Hardy's and Franke's classical rules take $\varepsilon$ from the spacing of the nodes;
      Hardy's gives [[12.5 | epsilon]] here. *Auto* instead tries many values, and checks each between the nodes.
    predict:
      question: How will the search compare with Hardy's rule?
      choices: [About the same, About ten times better, More than a thousand times better]
      right: 3
      because: before(error)/error > 1000
    task:
      text: Try Franke's rule, then Auto.
      controls:
        - type: choice
          label: Choice of ε
          options:
            Hardy's rule: { method: { epsilon: { rule: hardy } } }
            Franke's rule: { method: { epsilon: { rule: franke } } }
            Auto: { method: { epsilon: auto } }
      watch: { ε: epsilon, Largest error: error }
      answer: { method: { epsilon: auto } }
    explain: |
      The search lands [[in the valley that you found | 0.8 < epsilon < 1.8 and error < 1e-5]]. The rules were made for
      rough survey data and are cautious. The search could look at the true function here; with nothing but data it needs
      cross-validation, the subject of a later lesson.
