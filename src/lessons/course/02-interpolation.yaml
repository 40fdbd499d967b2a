title: Interpolation on a line
summary: Add up bumps to pass through data, and see what decides the error between the nodes.
steps:
  - title: Exact at the nodes, and between them?
    scene:
      title: Interpolating a wave
      domain: { type: box, min: [-1], max: [1] }
      target: sin(5*x) + x
      nodes: { type: list, points: [[-1], [-0.8], [-0.6], [-0.4], [-0.2], [0], [0.8], [1]] }
      method: { kernel: gaussian, epsilon: 3, degree: -1 }
      measures: { inGap: "maximum(abs(u - exact(u))*(0 < x < 0.8))", atNodes: "maximum(abs(u - exact(u)), nodes)" }
    show: { tool: add }
    text: |
      We know a function $f$, the dashed curve, only at $N$ nodes. Put a bump on each and ask the sum to meet every value:

      $$
      s(x_i) = \sum_{j=1}^{N} c_j\, \varphi(|x_i - x_j|) = f(x_i).
      $$

      These are $N$ linear equations, $Ac = f$. The panel Error shows $|s - f|$ on a logarithmic scale.
    predict:
      question: You may add one node. Where does it lower the largest error most?
      choices: [Among the crowded nodes on the left, In the middle of the wide gap, Right beside an end]
      right: 2
      because: before(inGap) > 0.98*before(error) and error < before(error)/5
    task:
      text: Click under Nodes to add nodes, until the largest error is below 0.15.
      watch: { Largest error: error, Error at the nodes: atNodes }
      until: error < 0.15
      answer:
        nodes: { points: [[-1], [-0.8], [-0.6], [-0.4], [-0.2], [0], [0.8], [1], [0.4]] }
    explain: |
      At the nodes the error is [[mere rounding | atNodes < 1e-13]], which makes the sharp dips in the Error panel. All
      the risk lies between them, and grows with the gap. One node in the middle of the gap takes the error from
      [[1 | before(error)]] to [[0.08 | error]].

  - title: More nodes
    scene:
      title: Interpolating a wave
      domain: { type: box, min: [-1], max: [1] }
      target: sin(5*x) + x
      nodes: { type: grid, count: 10 }
      method: { kernel: gaussian, epsilon: 2, degree: -1 }
    show: { study: Convergence }
    text: |
      Here are [[10 | nodes]] evenly spaced nodes. If we joined the values by straight lines, halving the spacing $h$
      would divide the error by $4$, since that error goes like $h^2$.
    predict:
      question: By how much will Gaussians divide the error if the nodes are doubled?
      choices: [By about 2, By about 4, By about 16, By more than 1000]
      right: 4
      because: before(error)/error > 1000
    task:
      text: Raise the number of nodes to 20.
      controls:
        - &count { type: slider, label: Nodes, key: nodes.count, min: 4, max: 24, whole: true }
      watch: { Largest error: error }
      until: nodes >= 20
      answer: { nodes: { count: 20 } }
    explain: |
      The error falls from [[0.02 | before(error)]] to [[4e-6 | error]]. On the Study panel's logarithmic axes a power of
      $h$ would be a straight line, but this curve bends ever more steeply down, until rounding stops it. Beating every
      power of $h$ is called **spectral convergence**, and it is the great attraction of smooth kernels.

  - title: A kink spoils it
    set:
      measures: { farOff: "maximum(abs(u - exact(u))*(abs(x) > 0.7))" }
    text: |
      The wave was perfectly smooth. The function $|x|$ is simpler to look at, but it has a kink at $x = 0$.
    predict:
      question: With the same nodes and kernel, where will $|x|$ be missed most?
      choices: [At the kink, "Near the ends, far from the kink", Nowhere by much]
      right: 2
      because: farOff > 0.9*error and error > 0.1
    task:
      text: Replace the function by `abs(x)`.
      controls:
        - { type: formula, label: Function, key: target }
      watch: { Largest error: error }
      answer: { target: abs(x) }
    explain: |
      The error leaps to [[0.12 | error]], and the worst of it is nowhere near the kink. A sum of wide, smooth bumps can
      only turn a sharp corner by swinging wildly elsewhere. Spectral accuracy needs a smooth **function** as well as a
      smooth kernel.

  - title: A kernel with a kink
    text: |
      Kernels need not be bumps at all. The simplest is the distance itself, $\varphi(r) = r$, a V with its point at the
      node. It is called the linear kernel.
    predict:
      question: What does a sum of such Vs through the data look like?
      choices: [A smooth curve, Straight lines from node to node, A row of spikes]
      right: 2
      because: abs(error - 1/19) < 0.003 and farOff < 1e-10
    task:
      text: Choose the linear kernel. Look at the cubic, $r^3$, on the way.
      controls:
        - type: choice
          label: Kernel
          options:
            Gaussian: { method: { kernel: gaussian, degree: -1 } }
            Cubic: { method: { kernel: cubic, degree: 1 } }
            Linear: { method: { kernel: linear, degree: 0 } }
      watch: { Largest error: error }
      answer: { method: { kernel: linear, degree: 0 } }
    explain: |
      Each V is straight except at its own node, so their sum is the broken line through the data. It misses only the
      tip, by [[0.05 | error]]. In the same way $r^3$ gives the natural cubic spline. Kernels include the splines that you
      know, and carry them over to scattered points in any dimension.

  - title: How far one value reaches
    scene:
      title: One value lifted
      domain: { type: box, min: [-1], max: [1] }
      data:
        points: [[-1], [-0.75], [-0.5], [-0.25], [0], [0.25], [0.5], [0.75], [1]]
        values: [0, 0, 0, 0, 0, 0, 0, 0, 0]
      method: { kernel: gaussian, epsilon: 3, degree: -1 }
      measures: { lifted: "at(u, 0)", lowest: minimum(u), last: "maximum(abs(u)*(x > 0.75))" }
    show: { simple: true }
    text: |
      All these values are zero, and so is the interpolant. Every Gaussian is positive everywhere.
    predict:
      question: You lift the middle value. Can the curve go below zero?
      choices: ["No: positive data and positive bumps", "Yes: it ripples"]
      right: 2
      because: lowest < -0.1
    task:
      text: Lift the middle value to 1.
      controls:
        - { type: slider, label: Middle value, key: "data.values[4]", min: 0, max: 1 }
      watch: { Lowest point: lowest }
      until: lifted > 0.95
      answer: { data: { values: [0, 0, 0, 0, 1, 0, 0, 0, 0] } }
    explain: |
      The neighbours need negative coefficients to hold the curve at zero, and it dips to [[-0.2 | lowest]]. The ripple
      is still [[0.07 | last]] high in the last gap. This is the node's **cardinal function** $\ell_j$. Every interpolant
      is $\sum_j f_j\, \ell_j(x)$, so each value has a say everywhere: the method is **global**.

  - title: Help from a polynomial
    scene:
      title: A straight line from bumps
      domain: { type: box, min: [-1], max: [1] }
      target: 2 + x
      nodes: { type: grid, count: 7 }
      method: { kernel: gaussian, epsilon: 5, degree: -1 }
    text: |
      Bumps are poor at the easiest function of all: this straight line is missed by [[0.3 | error]]. So one usually adds
      a polynomial $p$ of low degree,

      $$
      s(x) = \sum_j c_j\, \varphi(|x - x_j|) + p(x),
      $$

      and fixes its extra unknowns by asking that $\sum_j c_j\, q(x_j) = 0$ for every such polynomial $q$.
    predict:
      question: With a polynomial of degree $1$, how is the work shared?
      choices: [About equally, The bumps do most of it, The polynomial does all of it]
      right: 3
      because: error < 1e-13
    task:
      text: Add a constant, and then a straight line.
      controls:
        - type: choice
          label: Polynomial part
          options:
            None: { method: { degree: -1 } }
            Constant: { method: { degree: 0 } }
            Straight line: { method: { degree: 1 } }
      watch: { Largest error: error }
      answer: { method: { degree: 1 } }
    explain: |
      Taking $p = f$ and every $c_j = 0$ satisfies all the equations, and they have only one solution. So the error is
      [[pure rounding | error < 1e-13]]. This **polynomial reproduction** will be what makes local methods converge.
