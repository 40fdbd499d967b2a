title: Where to put the nodes
summary: Nodes may go anywhere, but not all places are equal. Gaps cost accuracy, and near pairs cost stability.
steps:
  - title: When more is worse
    scene:
      title: Runge's function
      domain: { type: box, min: [-1], max: [1] }
      target: 1/(1 + 25*x^2)
      nodes: { type: grid, count: 11 }
      method: { kernel: gaussian, epsilon: 0.5, solver: rbf-qr }
    show: { study: Convergence }
    text: |
      Flat Gaussians interpolate Runge's function on [[11 | nodes]] even nodes, in a stable basis so that rounding plays
      no part. The error is [[1.5 | error]].
    predict:
      question: What will about twice as many nodes do?
      choices: [Cut the error sharply, Halve the error, Make the error far larger]
      right: 3
      because: error > 10*before(error)
    task:
      text: Raise the number of nodes to 21 or more.
      controls:
        - { type: slider, label: Nodes, key: nodes.count, min: 5, max: 25, whole: true }
      watch: &error { Largest error: error }
      until: nodes >= 21
      answer: { nodes: { count: 21 } }
    explain: |
      The middle improves, but near the ends the error grows to [[50 | error]]. A point in the middle is held by data on
      both sides. A point near an end has nearly all its data on one side, and a smooth curve is free to swing there.

  - title: Crowd the ends
    text: |
      If the ends are short of support, give them more. **Chebyshev nodes**, $x_j = \cos(j\pi/(N - 1))$, are the shadows
      of evenly spaced points on a half circle. They leave *wider* gaps in the middle, just where the peak is.
    predict:
      question: With the same number of nodes, what happens to the largest error?
      choices: [It grows at the peak, It falls a little, It falls more than a thousandfold]
      right: 3
      because: before(error)/error > 1000
    task:
      text: Switch to Chebyshev nodes.
      controls:
        - type: choice
          label: Nodes
          options:
            Even: { nodes: { type: grid, count: 21 } }
            Chebyshev: { nodes: { type: chebyshev, count: 21 } }
      watch: *error
      answer: { nodes: { type: chebyshev, count: 21 } }
    explain: |
      From [[50 | before(error)]] to [[0.02 | error]], for no extra work. The lesson carries over to any dimension: smooth
      kernels err most **near the boundary**, and repay nodes that are put there.

  - title: The widest gap
    scene:
      title: A gap in the nodes
      domain: { type: box, min: [0, 0], max: [1, 1] }
      target: sin(4*x)*sin(4*y) + x
      nodes:
        type: list
        # prettier-ignore
        points: [[0, 0], [0.25, 0], [0.5, 0], [0.75, 0], [1, 0], [0, 0.25], [0.75, 0.25], [1, 0.25], [0, 0.5], [0.75, 0.5], [1, 0.5],
          [0, 0.75], [0.25, 0.75], [0.5, 0.75], [0.75, 0.75], [1, 0.75], [0, 1], [0.25, 1], [0.5, 1], [0.75, 1], [1, 1]]
      method: { kernel: inverse_multiquadric, epsilon: 2, degree: -1 }
    show: { study: Inside, tool: add }
    text: |
      Without knowing $f$, can we tell where the error will be? Yes, up to a factor:

      $$
      |f(x) - s(x)| \le P(x)\, \|f\|.
      $$

      The norm measures how rough $f$ is for this kernel. The **power function** $P$ depends only on the kernel and the
      nodes. The Study panel shows it; compare it with the true error.
    predict:
      question: One node is added where $P$ is largest. How much of the error goes?
      choices: [About a twentieth, Over half, All of it]
      right: 2
      peek: true
      because: 0.01 < error/before(error) < 0.5
    task:
      text: Click under Nodes to add nodes, until the error is below 0.2. One is enough.
      watch: *error
      until: error < 0.2
      answer:
        nodes:
          # prettier-ignore
          points: [[0, 0], [0.25, 0], [0.5, 0], [0.75, 0], [1, 0], [0, 0.25], [0.75, 0.25], [1, 0.25], [0, 0.5], [0.75, 0.5], [1, 0.5],
            [0, 0.75], [0.25, 0.75], [0.5, 0.75], [0.75, 0.75], [1, 0.75], [0, 1], [0.25, 1], [0.5, 1], [0.75, 1], [1, 1], [0.375, 0.375]]
    explain: |
      A node in the middle of the hole takes the error from [[0.5 | before(error)]] to [[0.15 | error]]. The radius of the
      largest empty disc is the **fill distance** $h$. Error bounds are stated in $h$ and not in $N$, since nodes
      elsewhere do little for a hole.

  - title: The closest pair
    scene:
      title: Two nodes meet
      domain: { type: box, min: [0, 0], max: [1, 1] }
      target: sin(2*x)*cos(2*y)
      nodes:
        type: list
        points: [[0, 0], [0.5, 0], [1, 0], [0, 0.5], [1, 0.5], [0, 1], [0.5, 1], [1, 1], [0.5, 0.5], [0.25, 0.25]]
      method: { kernel: gaussian, epsilon: 2, degree: -1 }
    show: { study: Inside }
    text: |
      Now the opposite fault. Each node gives the matrix a row, and here the condition number is a harmless
      [[55 | condition]].
    predict:
      question: One node is moved very close to another. What suffers most?
      choices: [The error, The condition number, Both alike]
      right: 2
      because: condition > 30*before(condition) and error < 2*before(error)
    task:
      text: Drag one inner node towards the other, until the condition number passes 1000.
      watch: &both { Largest error: error, Condition number: condition }
      until: condition > 1000
      answer:
        nodes:
          points: [[0, 0], [0.5, 0], [1, 0], [0, 0.5], [1, 0.5], [0, 1], [0.5, 1], [1, 1], [0.5, 0.5], [0.48, 0.48]]
    explain: |
      Neighbours that nearly touch give nearly equal rows. The condition number is now [[3000 | condition]], while the
      error [[has changed little | 0.5 < error/before(error) < 2]]. Half the distance of the closest pair is the
      **separation distance** $q$. Remember them together: **$h$ governs the error, and $q$ the conditioning.**

  - title: Random is not even
    scene:
      title: Patterns of nodes
      domain: { type: box, min: [0, 0], max: [1, 1] }
      target: franke(x, y)
      nodes: { type: random, count: 150, boundary: 40 }
      method: { kernel: inverse_multiquadric, epsilon: 4, degree: -1 }
    show: { study: Inside }
    text: |
      Good nodes have a small $h$ and a large $q$. These were thrown at random. A **Poisson disk** pattern is random too,
      but rejects any node that falls too near another.
    predict:
      question: With as many nodes, what does the Poisson disk improve?
      choices: [Only the error, Only the condition number, Both]
      right: 3
      because: error < before(error)/2 and condition < before(condition)/10
    task:
      text: Look at each pattern, and end with the Poisson disk.
      controls:
        - type: choice
          label: Pattern
          options:
            Random: { nodes: { type: random, count: 150, boundary: 40 } }
            Halton: { nodes: { type: halton, count: 150, boundary: 40 } }
            Poisson disk: { nodes: { type: poisson-disk, count: 150, boundary: 40 } }
      watch: *both
      answer: { nodes: { type: poisson-disk, count: 150, boundary: 40 } }
    explain: |
      Chance makes clumps, and the nodes wasted in clumps leave holes. Keeping them apart divides the error by
      [[3 | before(error)/error]] and the condition number by [[300 | before(condition)/condition]]. Nodes with $h/q$
      bounded are called **quasi-uniform**.

  - title: Follow the function
    scene:
      title: Nodes for a spike
      parameters: { crowding: { value: 0, min: 0, max: 30 } }
      domain: { type: box, min: [-1, -1], max: [1, 1] }
      target: exp(-60*r^2)
      nodes: { type: poisson-disk, count: 200, density: 1 + crowding*exp(-8*r^2) }
      method: { kernel: cubic }
    show: { study: Inside }
    text: |
      Even nodes are the best guess when nothing is known about $f$. But this function is a single spike on a plain, and
      most of the [[200 | nodes]] nodes sample nothing.
    predict:
      question: You draw nodes from the plain to the spike, so that $h$ grows. What does the error do?
      choices: [It falls, It grows with $h$]
      right: 1
      because: error < before(error)/10
    task:
      text: Crowd the nodes until the error is below 0.01.
      controls:
        - { type: slider, label: Crowding, key: parameters.crowding.value, min: 0, max: 30 }
      watch: *error
      until: error < 0.01
      answer: { parameters: { crowding: { value: 20 } } }
    explain: |
      The error falls from [[0.1 | before(error)]] to [[0.003 | error]]. What counts is the *local* spacing against the
      *local* scale of the function. With no mesh to rebuild, adapting is just moving points, and the lesson on greedy
      centres lets the machine do it.
