title: One kernel is a bump
summary: Meet the building block of every method here, and learn what its width, place and height do.
steps:
  - title: A single bump
    scene:
      title: One kernel
      domain: { type: box, min: [-3], max: [3] }
      data: { points: [[0]], values: [1] }
      method: { kernel: gaussian, epsilon: 1, degree: -1 }
      measures: { top: "maximum(u, nodes)", beside: "at(u, 0.5)", place: "mean(x, nodes)" }
    show: { simple: true }
    text: |
      Meshless methods build functions out of copies of one simple shape, the **kernel**. The curve under Solution is a
      single copy, the Gaussian

      $$
      \varphi(r) = e^{-(\varepsilon r)^2},
      $$

      where $r$ is the distance from the black dot, its **node**. The number $\varepsilon$ is the **shape parameter**.
    predict:
      question: What will a larger $\varepsilon$ do to the bump?
      choices: [Make it wider, Make it narrower, Make it taller]
      right: 2
      because: beside < before(beside) and top == before(top)
    task:
      text: Drag $\varepsilon$ up to 4 or more.
      controls:
        - &epsilon { type: slider, label: Shape parameter ε, key: method.epsilon, min: 0.2, max: 8, log: true }
      watch: { Height at the node: top, Height at x = 0.5: beside }
      until: epsilon >= 4
      answer: { method: { epsilon: 4 } }
    explain: |
      The kernel only ever sees the product $\varepsilon r$, so $1/\varepsilon$ is its width. Going from
      [[1 | before(epsilon)]] to [[4 | epsilon]] lowers the height at $x =$ 0.5 from [[0.78 | before(beside)]] to
      [[0.018 | beside]], while the top stays put. **Large $\varepsilon$ is narrow; small $\varepsilon$ is flat.**

  - title: It goes where its node goes
    set:
      method: { epsilon: 1 }
      measures: { area: integral(u) }
    text: |
      With the node at $x_1$, the bump is $\varphi(|x - x_1|)$. The panel called Nodes shows the same interval from
      above, and there you can take hold of the node.
    predict:
      question: You slide the node a little to the right. What becomes of the area under the bump?
      choices: [It grows, It shrinks, It stays as it is]
      right: 3
      because: abs(area/before(area) - 1) < 0.005
    task:
      text: Under Nodes, drag the dot to the right of $x =$ 0.8.
      watch: { Place of the node: place, Area: area }
      until: place > 0.8
      answer: { data: { points: [[1]] } }
    explain: |
      The bump moves rigidly, and its area stays [[1.77 | before(area)]], which is
      [[$\sqrt\pi$ | abs(area - sqrt(pi)) < 0.01]], until it runs off the end. A kernel needs to know one thing only: how
      far a point is from its node. No neighbours, no cells, **no mesh**.

  - title: A coefficient sets the height
    set:
      data: { points: [[0]] }
    text: |
      The node carries a value $f_1$ that the curve has to meet. To get there we multiply the bump by a **coefficient**:

      $$
      s(x) = c_1\, \varphi(|x - x_1|).
      $$

      Since $\varphi(0) = 1$, the condition $s(x_1) = f_1$ gives $c_1 = f_1$.
    predict:
      question: The value goes from $1$ to $-2$. What happens to the height at $x =$ 0.5?
      choices: [It drops by $3$ like the top, It is multiplied by $-2$, It stops at zero]
      right: 2
      because: abs(beside/before(beside) + 2) < 1e-9
    task:
      text: Drag the value down to −2, or lower.
      controls:
        - { type: slider, label: Value at the node, key: "data.values[0]", min: -3, max: 3 }
      watch: { Height at the node: top, Height at x = 0.5: beside }
      until: top <= -2
      answer: { data: { values: [-2] } }
    explain: |
      Every height is multiplied alike: [[0.78 | before(beside)]] becomes [[-1.56 | beside]]. The curve depends
      **linearly** on the data. That is why finding coefficients will always come down to a linear system.

  - title: Other shapes
    set:
      data: { values: [1] }
      measures: { far: "at(u, 2.5)" }
    text: |
      The Gaussian is one kernel of many. Writing $t = \varepsilon r$, here are the inverse multiquadric and a kernel of
      Wendland's:

      $$
      \frac{1}{\sqrt{1 + t^2}}, \qquad \max(1 - t, 0)^4\,(4t + 1).
      $$
    predict:
      question: Which of them is exactly zero far from the node?
      choices: [The Gaussian, The inverse multiquadric, Wendland's]
      right: 3
      because: far == 0 and before(far) > 0
    task:
      text: Try them, and stop at the one whose tail vanishes.
      controls:
        - type: choice
          label: Kernel
          options:
            Gaussian: { method: { kernel: gaussian } }
            Inverse multiquadric: { method: { kernel: inverse_multiquadric } }
            Wendland: { method: { kernel: wendland_c2 } }
      watch: { Height at x = 2.5: far }
      answer: { method: { kernel: wendland_c2 } }
    explain: |
      The Gaussian only looks as if it ends: at $x =$ 2.5 it is still [[0.002 | before(far)]]. Wendland's kernel has
      **compact support**, and is [[0 | far]] there. The price is smoothness: it can be differentiated only a few times,
      and we shall see that smooth kernels are the more accurate.

  - title: Bumps that overlap
    scene:
      title: Two kernels
      domain: { type: box, min: [-3], max: [3] }
      data: { points: [[-1], [1]], values: [1, 0.5] }
      method: { kernel: gaussian, epsilon: 3, degree: -1 }
      measures: { top: "maximum(u, nodes)", middle: "at(u, 0)" }
    show: { simple: true }
    text: |
      Now there is a second node, and the curve is a sum:

      $$
      s(x) = c_1\, \varphi(|x - x_1|) + c_2\, \varphi(|x - x_2|).
      $$

      The values are $1$ and $1/2$. The bumps are so narrow that neither feels the other.
    predict:
      question: You widen the bumps until they overlap. What does the curve do at the left node?
      choices: [It rises as the bumps pile up, It stays at $1$, It sinks]
      right: 2
      because: abs(top - 1) < 1e-12
    task:
      text: Lower $\varepsilon$ until the dip in the middle is gone.
      controls: [*epsilon]
      watch: { Height at the left node: top, Height in the middle: middle }
      until: middle >= 0.75
      answer: { method: { epsilon: 0.5 } }
    explain: |
      The coefficients give way so that the curve still meets the data. With $a$ the height of each bump at the other's
      node, they solve

      $$
      \begin{pmatrix} 1 & a \\ a & 1 \end{pmatrix} \begin{pmatrix} c_1 \\ c_2 \end{pmatrix} = \begin{pmatrix} 1 \\ 1/2 \end{pmatrix}.
      $$

      At $\varepsilon =$ 0.5 they add up to [[1.1 | middle/exp(-epsilon^2)]], where they began at [[1.5 | before(middle/exp(-epsilon^2))]].
      You have just solved your first interpolation problem.

  - title: The same bump in a plane
    scene:
      title: One kernel in a plane
      domain: { type: box, min: [-2, -2], max: [2, 2] }
      data: { points: [[0, 0]], values: [1] }
      method: { kernel: gaussian, epsilon: 2, degree: -1 }
      measures: { east: "at(u, 1, 0)", slant: "at(u, 0.6, 0.8)" }
    show: { simple: true }
    text: |
      In a plane the formula is unchanged; only the distance is now $r = \sqrt{x^2 + y^2}$. The points (1, 0) and
      (0.6, 0.8) lie in different directions from the node.
    predict:
      question: As the bump widens, which of these points ends up higher?
      choices: [The one on the axis, The slanting one, Neither]
      right: 3
      because: abs(east - slant) < 1e-12
    task:
      text: Lower $\varepsilon$ to 0.7 or less. Drag the surface to turn it.
      controls: [*epsilon]
      watch: { "Height at (1, 0)": east, "Height at (0.6, 0.8)": slant }
      until: epsilon <= 0.7
      answer: { method: { epsilon: 0.7 } }
    explain: |
      Both are at the same distance, so both stand at [[0.61 | east]] when $\varepsilon =$ 0.7. A function of distance
      alone is called **radial**, hence the name *radial basis function*. Distance makes sense in any dimension and on
      any shape, and so does everything that follows.
