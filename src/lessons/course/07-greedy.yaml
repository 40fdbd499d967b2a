title: Greedy centres
summary: Let an algorithm pick a few good centres out of many, one at a time or in blocks.
steps:
  - title: Go where it hurts
    scene:
      title: Greedy interpolation
      parameters: { a: { value: 0.4, min: -0.7, max: 0.7 } }
      domain: { type: box, min: [-1, -1], max: [1, 1] }
      target: 1/(1 + 25*((x - a)^2 + (y - 0.2)^2))
      nodes: { type: halton, count: 800 }
      method: { kernel: inverse_multiquadric, epsilon: 3, degree: -1, solver: f-greedy, maxCenters: 1 }
    show: { study: Greedy }
    text: |
      There are [[800 | nodes]] candidate points, and we want to put bumps, or **centres**, on only a few. The
      **f-greedy** rule is as simple as can be: interpolate on the centres so far, find the candidate where $|f - s|$ is
      largest, and add it. The first centre has gone to the peak.
    predict:
      question: How many centres will it take to get the error below 0.02 everywhere?
      choices: [Under a tenth of the candidates, About half of them, Nearly all]
      right: 1
      because: selected < nodes/10 and error < 0.02
    task:
      text: Allow more centres until the error is below 0.02.
      controls:
        - &most { type: slider, label: Most centres, key: method.maxCenters, min: 1, max: 150, whole: true }
      watch: &error { Centres: selected, Largest error: error }
      until: error < 0.02
      answer: { method: { maxCenters: 60 } }
    explain: |
      With [[60 | selected]] centres the error is [[0.01 | error]]. The algorithm never forms the whole matrix: each new
      centre costs one column, and the old work is kept.

  - title: Watch it think
    text: |
      The timeline under the pictures replays the run. The green map under Nodes is the residual just before each
      choice, and the newest centre is yellow.
    task:
      text: Press Play on the timeline, or step through it with the arrows. Where do the centres gather?
      play: true
    explain: |
      Each centre flattens the darkest spot, and the next darkest takes over. They gather on the peak, where the function
      changes fastest, and are sparse on the plain. In the Study panel the error falls in fits and starts: a new centre
      can make things worse somewhere else.

  - title: A rule that ignores the data
    text: |
      **P-greedy** never looks at $f$. It adds the candidate where the power function is largest, which is roughly the one
      farthest from all centres so far.
    predict:
      question: With the same number of centres, how will P-greedy do on this peak?
      choices: [Better, About the same, Far worse]
      right: 3
      because: error > 10*before(error)
    task:
      text: Switch to P-greedy, and compare the two patterns of centres.
      controls:
        - &rule
          type: choice
          label: Rule
          options:
            f-greedy: { method: { solver: f-greedy } }
            P-greedy: { method: { solver: p-greedy } }
      watch: { Largest error: error, Condition number: condition }
      answer: { method: { solver: p-greedy } }
    explain: |
      Its centres are evenly spread, so few land on the peak, and the error is [[0.4 | error]]. In return they keep their
      distance, and the condition number is [[far smaller | condition < before(condition)/10]].

  - title: Move the target
    text: |
      Why would anyone want P-greedy, then? Suppose that the centres are sensors, which must be placed before anything
      has been measured.
    predict:
      question: You move the peak. What do P-greedy's centres do?
      choices: [They stay where they are, They follow it]
      right: 1
      because: condition == before(condition)
    task:
      text: Drag the peak to the left of $x =$ −0.3. Then try the same with f-greedy.
      controls:
        - { type: slider, label: Place of the peak, key: parameters.a.value, min: -0.7, max: 0.7 }
        - *rule
      watch: { Largest error: error, Condition number: condition }
      until: a < -0.3
      answer: { parameters: { a: { value: -0.4 } } }
    explain: |
      Under P-greedy not one centre moves, and the matrix is [[the same | condition == before(condition)]]. It guards
      against the worst function; f-greedy is tailored to this one. Choose by whether you will have many functions or
      only one.

  - title: Greed as a cure for rounding
    scene:
      title: More candidates than digits
      domain: { type: box, min: [-1, -1], max: [1, 1] }
      target: peaks(x, y)
      nodes: { type: halton, count: 300 }
      method: { kernel: gaussian, epsilon: 1, degree: -1, solver: block-greedy }
    show: { study: Greedy }
    text: |
      Flat kernels give columns that nearly repeat each other. **Block-greedy** doubles its set of centres each round,
      taking the most independent columns, and stops when the condition number reaches the limit of the arithmetic. Of
      [[300 | nodes]] candidates it keeps [[fewer than half | 100 < selected < 150]].
    predict:
      question: You offer three times as many candidates. How many will it keep?
      choices: [Three times as many, About as many as now, Far fewer]
      right: 2
      because: 0.85 < selected/before(selected) < 1.2
    task:
      text: Raise the number of candidates to 900 or more.
      controls:
        - { type: slider, label: Candidates, key: nodes.count, min: 50, max: 1500, log: true, whole: true }
      watch: *error
      until: nodes >= 900
      answer: { nodes: { count: 900 } }
    explain: |
      It keeps [[about as many | 0.85 < selected/before(selected) < 1.2]]. At this width, double precision can tell only
      so many Gaussians on the square apart. That number, the **numerical rank**, belongs to the kernel and the domain.
      More nodes add equations, but nothing new to build with.

  - title: The width sets the count
    text: |
      Block-greedy stops by itself, so it makes a badly chosen $\varepsilon$ less dangerous.
    predict:
      question: You make the kernel flatter still. What happens to the number of centres kept?
      choices: [It rises, It falls]
      right: 2
      because: selected < 0.6*before(selected)
    task:
      text: Lower $\varepsilon$ until fewer than 90 centres are kept.
      controls:
        - { type: slider, label: Shape parameter ε, key: method.epsilon, min: 0.2, max: 2, log: true }
      watch: *error
      until: selected < 90
      answer: { method: { epsilon: 0.4 } }
    explain: |
      Flatter bumps are more alike, so [[fewer than 90 | selected < 90]] are left at $\varepsilon =$ 0.4. The error
      [[rises | error > 100*before(error)]], since so few cannot draw all the detail. Selection keeps the solve stable,
      but it cannot bring back what rounding has hidden; for that you need RBF-QR.
