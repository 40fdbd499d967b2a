title: Layers and memory
summary: Two kinds of problem with wildly unequal scales, one in space and one in time, and one cure for both.
steps:
  - title: A wall in the solution
    scene:
      title: A boundary layer
      parameters: { delta: { value: 0.3, min: 0.001, max: 0.3 } }
      domain: { type: box, min: [0], max: [1] }
      equations: [delta*u_xx - u_x = 0]
      boundary: [{ conditions: [u = auto] }]
      exact: { u: exp((x - 1)/delta) }
      nodes: { type: grid, count: 21 }
      method: { name: fem }
      measures: { lowest: "minimum(u, nodes)" }
    text: |
      A flow to the right carries heat, which also diffuses a little:

      $$
      \delta\, u'' - u' = 0.
      $$

      The right end is hot. Heat gets only a distance of about $\delta$ upstream, so the solution
      $e^{(x - 1)/\delta}$ is a **boundary layer**. It is never negative.
    predict:
      question: The layer becomes much thinner than the spacing of the nodes. What does the computed solution do?
      choices: [It zigzags far upstream, It smears the layer over one gap, It stays accurate]
      right: 1
      because: lowest < -0.5
    task:
      text: Lower $\delta$ until the solution dips below −0.5.
      controls:
        - { type: slider, label: Diffusion δ, key: parameters.delta.value, min: 0.001, max: 0.3, log: true }
      watch: &dip { Lowest value: lowest, Largest error: error }
      until: lowest < -0.5
      answer: { parameters: { delta: { value: 0.004 } } }
    explain: |
      At $\delta =$ 0.004 it dips to [[-0.7 | lowest]]. The zigzag sets in once the spacing exceeds $2\delta$. A centred
      difference cannot see a zigzag, since both neighbours of a node are alike, and too little diffusion is left to
      remove it. **An unresolved layer spoils the solution outside the layer too.**

  - title: Nodes in the layer
    text: |
      Even nodes would have to number [[125 | 1/(2*delta)]] to stop the zigzag, nearly all of them wasted on a flat line.
      We keep our [[21 | nodes]], and slide them towards the wall.
    predict:
      question: The gaps upstream get much wider. What does the zigzag there do?
      choices: [It gets worse, It all but vanishes]
      right: 2
      because: lowest > -0.01
    task:
      text: Crowd the nodes, and then crowd them strongly.
      controls:
        - type: choice
          label: Nodes
          options:
            Even: { nodes: { map: null } }
            Crowded: { nodes: { map: 1 - (1 - x)^2 } }
            Strongly crowded: { nodes: { map: 1 - (1 - x)^4 } }
      watch: *dip
      answer: { nodes: { map: 1 - (1 - x)^4 } }
    explain: |
      The error falls from [[0.7 | before(error)]] to [[0.02 | error]]. The zigzag was born at the wall. Resolve the layer,
      and the rest takes care of itself.

  - title: Stretch the coordinate
    scene:
      title: A very thin layer
      parameters: { delta: 1e-8 }
      domain: { type: box, min: [0], max: [1] }
      equations: [delta*u_xx - u_x = 0]
      boundary: [{ conditions: [u = auto] }]
      exact: { u: exp((x - 1)/delta) }
      nodes: { type: grid, count: 120 }
      method: { name: integrated-mq, maps: 0, refine: false }
    show: { study: Stretch }
    text: |
      Now $\delta =$ [[1e-8 | delta]], and there are [[120 | nodes]] nodes. Ling and Trummer's method keeps them even in a
      new coordinate $s$, with $x = \sin(\pi s/2)$ on $[-1, 1]$. Near an end this map roughly **squares** each small
      distance, and it can be applied again and again.
    predict:
      question: How many maps will it take to open the layer up?
      choices: [A handful, A few hundred, Millions]
      right: 1
      because: maps <= 5 and error < 0.01
    task:
      text: Add maps until the error is below 0.01. The Study panel shows the solution against $s$.
      controls:
        - { type: slider, label: Sine maps, key: method.maps, min: 0, max: 5, whole: true }
      watch: &error { Nodes: nodes, Largest error: error }
      until: error < 0.01
      answer: { method: { maps: 4 } }
    explain: |
      With [[4 | maps]] maps the error is [[0.001 | error]]. Squaring doubles the number of zeros, so each map reaches a
      layer with twice as many. Against $x$ the solution is still a vertical wall, but against $s$ it is a ramp with nodes all along it.

  - title: When you do not know where
    scene:
      title: A layer in the middle
      parameters: { delta: 0.0001 }
      domain: { type: box, min: [-1], max: [1] }
      equations: [delta*u_xx + (x - 0.2)*u_x = 0]
      boundary: [{ conditions: [u = auto] }]
      exact: { u: erf((x - 0.2)/sqrt(2*delta)) }
      nodes: { type: grid, count: 20 }
      method: { name: integrated-mq, maps: 0, refine: false }
    text: |
      Here two flows meet, and the layer lies inside the interval, where the sine map is no help. **Adaptive refinement**
      needs no map: solve, look for the places where the solution bends unusually much, add nodes there, and solve again.
    predict:
      question: The first solve does not resolve the layer at all. Can it still show where to refine?
      choices: ["Yes: it is wrong, but most wrong in the right place", "No: wrong is wrong"]
      right: 1
      because: error < before(error)/100
    task:
      text: Switch refinement on. Then step through its solves on the timeline.
      controls:
        - type: choice
          label: Refinement
          options:
            "Off": { method: { refine: false } }
            "On": { method: { refine: true } }
      watch: *error
      answer: { method: { refine: true } }
    explain: |
      The error falls [[more than a hundredfold | error < before(error)/100]], on [[fewer than 300 | nodes < 300]] nodes.
      Each poor solution is good enough to improve the next. The risk is a feature so thin that no node feels it.

  - title: Diffusion that remembers
    scene:
      title: Subdiffusion
      parameters: { alpha: { value: 1, min: 0.3, max: 1 } }
      domain: { type: box, min: [0], max: [1] }
      equations: ["caputo(u, alpha) = u_xx/pi^2"]
      boundary: [{ conditions: [u = 0] }]
      exact: { u: "mittag(alpha, -t^alpha)*sin(pi*x)" }
      nodes: { type: grid, count: 21 }
      method: { name: rbf-fd }
      time: { end: 5 }
      measures: { early: "when(at(u, 0.5), 0.1)", late: "at(u, 0.5)" }
    text: |
      In crowded or porous matter, particles get stuck for long spells. The model replaces $u_t$ by Caputo's derivative of
      order $\alpha < 1$, a weighted sum of all past change:

      $$
      \partial_t^\alpha u = \frac{1}{\Gamma(1 - \alpha)} \int_0^t \frac{u_t(\tau)}{(t - \tau)^{\alpha}}\, d\tau.
      $$

      For $\alpha = 1$ this arch decays like $e^{-t}$.
    predict:
      question: How does it decay with $\alpha = 1/2$?
      choices: [More slowly throughout, "Faster at first, and more slowly later", Faster throughout]
      right: 2
      because: early < before(early) and late > before(late)
    task:
      text: Lower $\alpha$ to 0.5 or less, and play the run.
      controls:
        - { type: slider, label: Order α, key: parameters.alpha.value, min: 0.3, max: 1 }
      watch: { Height at t = 0.1: early, Height at t = 5: late }
      until: alpha <= 0.5
      answer: { parameters: { alpha: { value: 0.5 } } }
    explain: |
      Early on the height is [[0.72 | early]] in place of [[0.91 | before(early)]]. At the end it is [[0.23 | late]] in place
      of [[0.007 | before(late)]]. The free particles leave at once, and the stuck ones linger: the tail is the power
      $t^{-\alpha}$, and no exponential.

  - title: A layer in time
    set:
      time: { end: 1, step: 0.025 }
      measures: { early: null, late: null, worst: "maximum(abs(at(u - exact(u), 0.5)), time)" }
    text: |
      That sudden start goes like $1 - c\,\sqrt{t}$, with an infinite slope. It is a boundary layer at $t = 0$, and these
      [[40 | steps]] equal steps make their largest error there. **Graded** steps end at the times $(n/N)^g$.
    predict:
      question: Grading makes the last steps longer. With no more steps, what happens to the largest error of the run?
      choices: [It grows, It stays about the same, It falls about tenfold or more]
      right: 3
      because: worst < before(worst)/9 and steps == before(steps)
    task:
      text: Try both gradings, and end with the stronger.
      controls:
        - type: choice
          label: Steps
          options:
            Equal: { time: { grading: null } }
            g = 2: { time: { grading: 2 } }
            g = 3: { time: { grading: 3 } }
      watch: { Steps: steps, Largest error of the run: worst }
      answer: { time: { grading: 3 } }
    explain: |
      It falls from [[0.03 | before(worst)]] to [[0.002 | worst]]. This is the second step's cure, turned from space to
      time, and it is the thread of this whole course: **put the points where the solution needs them.** Without a mesh,
      nothing stands in your way.
