title: Weak forms and solids
summary: Balance forces over regions in place of points, then bend a beam, stretch a plate and squeeze rubber.
steps:
  - title: A solution with a kink
    scene:
      title: A bar of two materials
      parameters: { ratio: { value: 1, min: 1, max: 10 } }
      definitions: { k: "x < 0.5 ? 1 : ratio" }
      domain: { type: box, min: [0], max: [1] }
      equations: [dx(k*u_x) = 0]
      boundary: [{ where: x == 0, conditions: [u = 0] }, { conditions: [u = 1] }]
      nodes: { type: grid, count: 11 }
      method: { name: fem }
      measures: { left: "at(u_x, 0.25)", right: "at(u_x, 0.75)" }
    text: |
      A stretched bar obeys $(k u')' = 0$. If the stiffness $k$ jumps, $u''$ does not exist there, and collocation has
      nothing to evaluate. So multiply by a **test function** $v$ that is zero at the ends, and integrate by parts:

      $$
      \int k\, u'\, v' \, dx = 0.
      $$

      This **weak form** needs one derivative only.
    predict:
      question: The right half is made stiffer. Which half stretches more?
      choices: [The left, The right, Both alike]
      right: 1
      because: left > 2*right
    task:
      text: Make the right half at least 4 times as stiff.
      controls:
        - { type: slider, label: Stiffness of the right half, key: parameters.ratio.value, min: 1, max: 10 }
      watch: { Slope on the left: left, Slope on the right: right }
      until: ratio >= 4
      answer: { parameters: { ratio: { value: 4 } } }
    explain: |
      At a ratio of 4 the slopes are [[1.6 | left]] and [[0.4 | right]], so the force $k u'$ is
      [[the same on both sides | abs(left - ratio*right) < 1e-9]]. We never asked for that: conditions on forces come out
      of a weak form by themselves, and are called **natural**.

  - title: A beam that is too stiff
    scene:
      title: A cantilever
      parameters: { E: 1000, nu: 0.3 }
      fields: [u, v]
      definitions: &stresses
        mu: E/(2*(1 + nu))
        lambda: E*nu/(1 - nu^2)
        sxx: lambda*(u_x + v_y) + 2*mu*u_x
        syy: lambda*(u_x + v_y) + 2*mu*v_y
        sxy: mu*(u_y + v_x)
        tx: sxx*nx + sxy*ny
        ty: sxy*nx + syy*ny
      equations: &balance [dx(sxx) + dy(sxy) = 0, dx(sxy) + dy(syy) = 0]
      domain: { type: box, min: [0, -1], max: [8, 1] }
      boundary:
        - { where: x == 0, conditions: [u = auto, v = auto] }
        - { where: x == 8, conditions: [sxx = 0, sxy = -0.75*(1 - y^2)] }
        - { conditions: [tx = 0, ty = 0] }
      exact:
        u: y/(4*E)*((48 - 3*x)*x + (2 + nu)*(y^2 - 1))
        v: -(3*nu*y^2*(8 - x) + (4 + 5*nu)*x + (24 - x)*x^2)/(4*E)
      nodes: { type: grid, counts: [13, 4] }
      method: { name: fem }
      measures: { sag: "at(v, 8, 0)/at(exact(v), 8, 0)" }
    show: { study: Deformed, plot: sxx }
    text: |
      In a solid the unknown is the displacement $(u, v)$, and the weak form is the principle of virtual work. This beam
      is held on the left and loaded at its tip. We start with linear finite elements, which let each triangle strain only
      uniformly.
    predict:
      question: As nodes are added, how does the computed sag of the tip approach the true one?
      choices: ["From below: too little sag", "From above: too much sag", Now from one side and now from the other]
      right: 1
      because: before(sag) < sag < 1
    task:
      text: Refine the nodes twice.
      controls:
        - &grid
          type: choice
          label: Nodes
          options:
            Coarse: { nodes: { counts: [13, 4] } }
            Medium: { nodes: { counts: [25, 7] } }
            Fine: { nodes: { counts: [49, 13] } }
      watch: &sag { Computed sag ÷ true sag: sag }
      answer: { nodes: { counts: [49, 13] } }
    explain: |
      The sag goes from [[76 % | before(sag)]] of the truth to [[98 % | sag]]. A body that may deform only in certain ways
      is a body with hidden supports, so this method is **too stiff**.

  - title: A beam that is too soft
    set: { nodes: { counts: [13, 4] } }
    show: { study: Deformed, plot: sxx }
    text: |
      The point interpolation method **LC-PIM** gives each node a single strain, the mean over its own cell. Averaging
      hides some of the strain, and so some of the energy that it takes to deform the body.
    predict:
      question: On the same coarse nodes, how will this beam sag?
      choices: [More than the true beam, Even less than with finite elements]
      right: 1
      because: sag > 1
    task:
      text: Try element-free Galerkin, and end with LC-PIM.
      controls:
        - type: choice
          label: Method
          options:
            Finite elements: { method: { name: fem } }
            Element-free Galerkin: { method: { name: efg } }
            LC-PIM: { method: { name: lc-pim } }
      watch: *sag
      answer: { method: { name: lc-pim } }
    explain: |
      It sags by [[113 % | sag]] of the true amount, against [[76 % | before(sag)]]. The two methods **bracket** the answer,
      which is worth a great deal when there is no exact solution. Element-free Galerkin does well by another route: its
      smooth shape functions can bend.

  - title: Stress at a hole
    scene:
      title: A plate with a hole
      parameters: { E: 1000, nu: 0.3 }
      fields: [u, v]
      definitions: *stresses
      equations: *balance
      domain: &plate { type: box, min: [0, 0], max: [8, 8] }
      boundary:
        - &roller1 { where: x == 0, conditions: [u = 0, sxy = 0] }
        - &roller2 { where: y == 0, conditions: [v = 0, sxy = 0] }
        - { where: x == 8, conditions: [sxx = 1, sxy = 0] }
        - { conditions: [tx = 0, ty = 0] }
      nodes: { type: poisson-disk, count: 300, density: 1/(0.3 + r)^2 }
      method: { name: lc-pim }
      measures: { peak: "maximum(sxx, nodes)" }
    show: { study: Deformed, plot: sxx }
    text: |
      This is a quarter of a square plate, pulled along $x$; the rest is its mirror image. The stress $\sigma_{xx}$ is
      [[1.00 | peak]] everywhere. We are about to drill a round hole at the plate's centre, where the nodes are crowded
      in readiness. It will take away an eighth of the width.
    predict:
      question: By how much will the hole raise the largest stress?
      choices: [By about an eighth, To about 2 times, To about 3 times]
      right: 3
      because: 2.7 < peak < 3.3
    task:
      text: Drill the hole.
      controls:
        - type: choice
          label: Plate
          options:
            Whole: { domain: *plate }
            With a hole: &drilled
              domain: { type: difference, of: [*plate, { type: ball, center: [0, 0], radius: 1 }] }
      watch: { Largest stress: peak }
      answer: *drilled
    explain: |
      The force has to flow round the hole, and crowds at its top, where we find about [[3 | peak]]. Kirsch's exact value for
      an infinite plate is $3$, however small the hole. The hole's edge needed no special care: being free of force is a
      natural condition.

  - title: Rubber
    scene:
      title: A pipe under pressure
      parameters: { E: 1000, nu: { value: 0.3, min: 0.3, max: 0.499 } }
      fields: [u, v]
      definitions:
        <<: *stresses
        lambda: E*nu/((1 + nu)*(1 - 2*nu))
        swell: (1/(lambda + mu) + 4/(mu*r^2))/6
      equations: *balance
      domain:
        type: difference
        of:
          - type: intersection
            of: [{ type: box, min: [0, 0], max: [2, 2] }, { type: ball, center: [0, 0], radius: 2 }]
          - { type: ball, center: [0, 0], radius: 1 }
      boundary:
        - *roller1
        - *roller2
        - { where: r == 1, conditions: [tx = -nx, ty = -ny] }
        - { conditions: [tx = 0, ty = 0] }
      exact: { u: swell*x, v: swell*y }
      nodes: { type: poisson-disk, count: 150 }
      method: { name: fem }
      measures: { missed: "sqrt(mean((u - exact(u))^2 + (v - exact(v))^2, nodes)/mean(exact(u^2 + v^2), nodes))" }
    show: { study: Deformed }
    text: |
      Here is a quarter of a long pipe with pressure inside. Finite elements get its displacement right to
      [[1 % | missed]]. As Poisson's ratio $\nu$ nears $1/2$, the material keeps its volume, as rubber does, and every
      triangle must keep its area.
    predict:
      question: There are about two triangles to a node, and two unknowns. What will the error do?
      choices: [Stay as it is, Grow more than tenfold]
      right: 2
      because: missed > 10*before(missed)
    task:
      text: Raise $\nu$ to 0.499.
      controls:
        - type: choice
          label: Poisson's ratio ν
          options:
            ν = 0.3: { parameters: { nu: { value: 0.3 } } }
            ν = 0.49: { parameters: { nu: { value: 0.49 } } }
            ν = 0.499: { parameters: { nu: { value: 0.499 } } }
      watch: &missed { Relative error: missed }
      answer: { parameters: { nu: { value: 0.499 } } }
    explain: |
      The error is [[18 % | missed]]. With about as many constraints as unknowns, the mesh can hardly move as it should.
      This is **volumetric locking**, and no amount of care in the solver will mend it.

  - title: Unlock it
    show: { study: Deformed }
    text: |
      LC-PIM has one strain for each *node*, so it has to keep only one volume for each node.
    predict:
      question: That is one constraint for two unknowns. Will it lock?
      choices: ["No", "Yes, just the same"]
      right: 1
      because: missed < before(missed)/10
    task:
      text: Switch to LC-PIM.
      controls:
        - type: choice
          label: Method
          options:
            Finite elements: { method: { name: fem } }
            LC-PIM: { method: { name: lc-pim } }
      watch: *missed
      answer: { method: { name: lc-pim } }
    explain: |
      The error is back to [[1 % | missed]]. The nodes, the triangles and the equations are the same. Only the way of
      **testing** the equations has changed, and that is as much a part of a method as the functions that it builds with.
      (If the status bar is still doubtful, that is because it compares with other methods, which lock.)
