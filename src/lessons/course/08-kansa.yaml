title: Kansa's method
summary: Ask the bumps to satisfy a differential equation in place of data, and you have a solver for any shape.
steps:
  - title: From data to equations
    scene:
      title: A loaded string
      parameters: { q: { value: 1, min: -10, max: 10 } }
      domain: { type: box, min: [0], max: [1] }
      equations: [-u_xx = q]
      boundary: [{ conditions: [u = 0] }]
      exact: { u: q*x*(1 - x)/2 }
      nodes: { type: grid, count: 12 }
      method: { kernel: multiquadric, epsilon: 1.5 }
      measures: { middle: "at(u, 0.5)" }
    text: |
      A string under the load $q$ obeys $-u'' = q$, with $u = 0$ at both ends. Write $u$ as a sum of kernels. We can
      differentiate those exactly, so at each inner node we may ask that

      $$
      -\sum_j c_j\, \varphi''(x_i - x_j) = q,
      $$

      and at the two ends that the sum is zero. Again there is an equation for each unknown. This is **collocation**.
    predict:
      question: You raise the load. What has to be computed afresh?
      choices: [Only the right side, The whole matrix]
      right: 1
      because: condition == before(condition)
    task:
      text: Find the load that lifts the middle of the string to 1.
      controls:
        - { type: slider, label: Load q, key: parameters.q.value, min: -10, max: 10 }
      watch: { Height in the middle: middle, Condition number: condition }
      until: abs(middle - 1) < 0.03
      answer: { parameters: { q: { value: 8 } } }
    explain: |
      The exact height is $q/8$, and with $q =$ 8 we get [[1.000 | middle]]. The condition number never stirred: the matrix
      holds the operator and the nodes, and the load is only on the right side. There was no mesh and no integral.

  - title: Any shape you like
    scene:
      title: Poisson's equation
      domain: { type: box, min: [-1, -1], max: [1, 1] }
      equations: [lap(u) = auto]
      boundary: [{ conditions: [u = auto] }]
      exact: { u: sin(2*x + 1)*cos(2*y) }
      nodes: { type: poisson-disk, count: 200 }
      method: { kernel: multiquadric, epsilon: 1 }
    text: |
      In a plane, the black nodes take the equation $\Delta u = f$ and the coloured ones the boundary condition $u = g$.
      To test a solver, pick the answer first and work out $f$ and $g$ from it: a **manufactured solution**.
    predict:
      question: The square becomes a star, with as many nodes. What happens to the error?
      choices: [It changes by less than tenfold, It grows a thousandfold]
      right: 1
      because: 0.1 < error/before(error) < 10
    task:
      text: Try the disc, then the star.
      controls:
        - type: choice
          label: Domain
          options:
            Square: { domain: { type: box, min: [-1, -1], max: [1, 1] } }
            Disc: { domain: { type: ball, center: [0, 0], radius: 1.1 } }
            Star: &star { domain: { type: polar, radius: 1.1 + 0.25*cos(5*theta) } }
      watch: &error { Largest error: error }
      answer: *star
    explain: |
      The error is [[1e-4 | before(error)]] on the square and [[5e-4 | error]] on the star. The method never learns what the
      shape is. It gets a list of points, each marked *inside* or *on the boundary*, and that is all.

  - title: Residual is not error
    set:
      nodes: { count: 60 }
    show: { residual: true }
    text: |
      Usually there is no exact solution to compare with. What we can always compute is the **residual** $\Delta s - f$,
      now shown in the panel Error. It is zero at the inner nodes, because we asked for that.
    predict:
      question: Between the nodes, how does the largest residual compare with the largest error?
      choices: [It is much smaller, They are about equal, It is much larger]
      right: 3
      because: residual > 30*error and before(residual) > 30*before(error)
    task:
      text: Add nodes until the residual is below 0.15, and watch both numbers.
      controls:
        - &count { type: slider, label: Nodes, key: nodes.count, min: 30, max: 600, log: true, whole: true }
      watch: { Largest residual: residual, Largest error: error }
      until: residual < 0.15
      answer: { nodes: { count: 300 } }
    explain: |
      With 300 nodes the residual is [[0.07 | residual]] and the error [[6e-5 | error]]. Differentiating magnifies small
      ripples, and solving smooths them again. The residual is worst along the boundary, where the nodes were spent on the
      condition and nobody asked for the equation.

  - title: A slope for a condition
    scene:
      title: A Neumann side
      domain: { type: box, min: [-1, -1], max: [1, 1] }
      equations: [lap(u) = auto]
      boundary: [{ where: y == 1, conditions: [u = auto] }, { conditions: [u = auto] }]
      exact: { u: sin(2*x + 1)*cos(2*y) }
      nodes: { type: poisson-disk, count: 200 }
      method: { kernel: multiquadric, epsilon: 1 }
      measures: { onTop: "maximum(abs(u - exact(u))*(y > 0.9))" }
    text: |
      To prescribe a flux on the top side we only change those rows: the normal derivative of each kernel replaces its
      value. The exact solution stays the same.
    predict:
      question: What happens to the error?
      choices: [Nothing much, It grows along the top, It grows along the bottom]
      right: 2
      because: error > 4*before(error) and onTop > 0.9*error
    task:
      text: Give the top side a Neumann condition.
      controls:
        - type: choice
          label: On the top side
          options:
            Value (Dirichlet):
              boundary: [{ where: y == 1, conditions: [u = auto] }, { conditions: [u = auto] }]
            Slope (Neumann): &neumann
              boundary: [{ where: y == 1, conditions: [dn(u) = auto] }, { conditions: [u = auto] }]
      watch: *error
      answer: *neumann
    explain: |
      It grows [[about tenfold | 7 < error/before(error) < 15]]. Kernel sums are least accurate at the boundary, their derivatives more
      so, and now nothing pins the value there.

  - title: Ask for both
    text: |
      The last two steps point to one remedy: impose the equation at the boundary nodes *as well as* the condition. More
      equations need more unknowns, so each boundary node gets an extra centre just outside the domain.
    predict:
      question: How much of the lost accuracy comes back?
      choices: [None of it, A good part of it, All of it and much more]
      right: 2
      because: after(2, error)/5 < error < before(error)/3
    task:
      text: Impose the equation on the boundary too.
      controls:
        - type: choice
          label: The equation holds
          options:
            Inside only: { method: { equationsOnBoundary: null } }
            On the boundary too: { method: { equationsOnBoundary: true } }
      watch: *error
      answer: { method: { equationsOnBoundary: true } }
    explain: |
      The error falls from [[0.0014 | before(error)]] to [[0.0004 | error]]. The gain differs from problem to problem, but
      the idea is general: centres need not be nodes, and need not even lie in the
      domain.

  - title: A corner that bites
    scene:
      title: A re-entrant corner
      definitions: { angle: "atan2(x - y, -x - y) + 3*pi/4" }
      domain: { type: polygon, vertices: [[-1, -1], [1, -1], [1, 0], [0, 0], [0, 1], [-1, 1]] }
      equations: [lap(u) = 0]
      boundary: [{ conditions: [u = auto] }]
      exact: { u: r^(2/3)*sin(2*angle/3) }
      nodes: { type: poisson-disk, count: 80 }
      method: { kernel: multiquadric, epsilon: 3 }
      measures: { atCorner: "maximum(abs(u - exact(u))*(r < 0.3))" }
    text: |
      Manufactured solutions flatter a method, because we choose them smooth. Near the inner corner of this L, a harmonic
      function typically behaves like $r^{2/3}$, whose slope is infinite.
    predict:
      question: On the star, more nodes brought digit after digit. How many digits will five times the nodes gain here?
      choices: [About three, About two, Less than one]
      right: 3
      because: error > before(error)/10 and atCorner > 0.9*error
    task:
      text: Raise the number of nodes to 400 or more.
      controls: [*count]
      watch: *error
      until: nodes >= 400
      answer: { nodes: { count: 400 } }
    explain: |
      The error goes only from [[0.09 | before(error)]] to [[0.07 | error]], and sits at the corner. Kansa's method is
      superb when the solution is smooth, and no better than any other when it is not. Corners call for many nodes in one
      place, and for a method that can afford them.
