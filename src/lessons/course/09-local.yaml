title: From global to local
summary: Let each node talk only to its neighbours. The matrix turns sparse, and finite differences appear without a grid.
steps:
  - title: An old friend
    scene:
      title: Three nodes a stencil
      domain: { type: box, min: [0], max: [1] }
      equations: [u_xx = auto]
      boundary: [{ conditions: [u = 0] }]
      exact: { u: sin(pi*x) }
      nodes: { type: grid, count: 11 }
      method: { name: rbf-fd, kernel: cubic, degree: 2, stencil: 3 }
      measures: { atNodes: "maximum(abs(u - exact(u)), nodes)" }
    show: { study: Stencil }
    text: |
      A global method has $N^2$ matrix entries and costs $N^3$ to solve. **RBF-FD** instead interpolates on a small
      **stencil** round each node and differentiates that, which gives weights:

      $$
      u''(x_i) \approx \sum_{j \in \text{stencil}} w_j\, u(x_j).
      $$

      With three even nodes and a quadratic polynomial part they can only be $(1, -2, 1)/h^2$.
    predict:
      question: What will halving the spacing do to the error at the nodes?
      choices: [Halve it, Divide it by 4, Divide it by 1000]
      right: 2
      because: 3.9 < before(atNodes)/atNodes < 4.1
    task:
      text: Go from 11 nodes to 21.
      controls:
        - { type: slider, label: Nodes, key: nodes.count, min: 5, max: 41, whole: true }
      watch: { Error at the nodes: atNodes }
      until: nodes >= 21
      answer: { nodes: { count: 21 } }
    explain: |
      It falls from [[0.0083 | before(atNodes)]] to [[0.0021 | atNodes]], just as the textbook's
      [[$\pi^2 h^2/12$ | abs(atNodes/(pi^2/(12*(nodes - 1)^2)) - 1) < 0.01]] says. This *is* the finite difference method.
      What kernels add is that the same recipe works on scattered nodes.

  - title: What locality costs
    scene:
      title: Global and local
      domain: { type: polar, radius: 1 + 0.2*cos(3*theta) }
      equations: [lap(u) = auto]
      boundary: [{ conditions: [u = auto] }]
      exact: { u: sin(3*x + 1)*cos(2*y) }
      nodes: { type: poisson-disk, count: 300 }
      method: { name: kansa, kernel: multiquadric, epsilon: 1 }
    text: |
      Kansa's method solves this problem on [[300 | nodes]] nodes with an error of [[4e-5 | error]]. Every row of its
      matrix is full. We now cut each row down to a dozen neighbours.
    predict:
      question: Which of these will improve?
      choices: [The error, The condition number, Both]
      right: 2
      because: error > 10*before(error) and condition < before(condition)/1e6
    task:
      text: Switch to RBF-FD. Then click any node to see its stencil in the Study panel.
      controls:
        - type: choice
          label: Method
          options:
            Global (Kansa): { method: { name: kansa, kernel: multiquadric, epsilon: 1 } }
            Local (RBF-FD): &local { method: { name: rbf-fd, degree: 2, stencil: 12 } }
      watch: { Largest error: error, Condition number: condition }
      answer: *local
    explain: |
      The error rises to [[0.008 | error]], but the condition number falls from
      [[over $10^{14}$ | before(condition) > 1e14]] to [[under $10^3$ | condition < 1e3]], and only
      [[4 % | stencil/nodes]] of the entries are left. The kernel is now $r^5$, which has no shape parameter to tune.

  - title: Buy it back with nodes
    show: { study: Convergence }
    text: |
      A sparse matrix is cheap, so we can afford many more nodes. The stencils reproduce quadratics, and the error should
      go like $h^2$ as it did on the line.
    predict:
      question: In a plane, how many more nodes does it take to divide the error by $4$?
      choices: [Twice as many, About 4 times as many, About 16 times as many]
      right: 2
      because: 3 < before(error)/error < 6.5 and nodes == 4*before(nodes)
    task:
      text: Raise the number of nodes to 1200 or more.
      controls:
        - { type: slider, label: Nodes, key: nodes.count, min: 100, max: 5000, log: true, whole: true }
      watch: &error { Largest error: error }
      until: nodes >= 1200
      answer: { nodes: { count: 1200 } }
    explain: |
      Halving $h$ takes [[4 | nodes/before(nodes)]] times the nodes, and on these nodes divides the error by
      [[6 | before(error)/error]], a little more than promised. The curve in the Study panel is now roughly a straight line. Spectral convergence is
      gone, and a fixed **order** has taken its place.

  - title: Wider stencils
    show: { study: Stencil }
    text: |
      A global method is a stencil that holds every node. So it is tempting to think that accuracy comes from the size of
      the stencil.
    predict:
      question: The stencil grows from 12 nodes to 40, with the same polynomials. What happens to the error?
      choices: [It falls a thousandfold, It changes by less than tenfold]
      right: 2
      because: 0.1 < error/before(error) < 10
    task:
      text: Widen the stencil to 40 nodes.
      controls:
        - { type: slider, label: Nodes in a stencil, key: method.stencil, min: 12, max: 40, whole: true }
      watch: *error
      until: stencil >= 38
      answer: { method: { stencil: 40 } }
    explain: |
      For all that work, it goes from [[0.0014 | before(error)]] to [[0.0007 | error]]. As the nodes get closer, the
      polynomials in a stencil decide how fast the error falls. The kernel's job is to keep the weights tame on nodes in
      any position.

  - title: Raise the degree
    text: |
      There are [[15 | (4 + 1)*(4 + 2)/2]] monomials up to degree $4$ in a plane, and [[21 | (5 + 1)*(5 + 2)/2]] up to degree
      $5$. A safe stencil has about two nodes for each, so ours has room to spare.
    predict:
      question: You raise the degree and keep the stencil. What does that cost in matrix entries?
      choices: [None at all, Twice as many, Four times as many]
      right: 1
      because: stencil*nodes == before(stencil*nodes) and error < before(error)/10
    task:
      text: Raise the degree until the error is below 0.0001.
      controls:
        - { type: slider, label: Degree, key: method.degree, min: 2, max: 5, whole: true }
      watch: *error
      until: error < 0.0001
      answer: { method: { degree: 5 } }
    explain: |
      With degree 5 the error is [[8e-6 | error]], from a matrix with the same pattern. This is the working recipe: **pick
      the degree for the accuracy that you want, then the stencil to hold it.**

  - title: Beyond the reach of a full matrix
    set:
      title: A problem with fine detail
      exact: { u: sin(12*x + 1)*cos(11*y) }
      nodes: { type: halton, count: 300 }
      method: { degree: 4, stencil: 30 }
    text: |
      This solution has many more waves, and [[300 | nodes]] nodes cannot follow them. No kernel helps until there are
      several nodes to a wavelength.
    predict:
      question: A full matrix needs a hundred times the memory for ten times the nodes. What does RBF-FD's matrix need?
      choices: [Ten times, Thirty times, A hundred times]
      right: 1
      because: stencil*nodes == 10*before(stencil*nodes)
    task:
      text: Raise the number of nodes until the error is below 0.03.
      controls:
        - { type: slider, label: Nodes, key: nodes.count, min: 200, max: 20000, log: true, whole: true }
      watch: { Largest error: error, Entries if full: nodes^2, Entries as it is: nodes*stencil }
      until: error < 0.03
      answer: { nodes: { count: 3000 } }
    explain: |
      With [[3000 | nodes]] nodes the error is [[0.01 | error]], and the matrix has [[90,000 | nodes*stencil]] entries
      where a full one would have [[9,000,000 | nodes^2]]. Go global for small, smooth problems and many digits. Go local
      for everything large.
