title: Time and patterns
summary: March the nodes' values through time, keep the march stable, and watch diffusion create patterns.
steps:
  - title: Heat forgets detail first
    scene:
      title: Cooling with a ripple
      domain: { type: box, min: [0], max: [1] }
      equations: [u_t = u_xx]
      boundary: [{ conditions: [u = 0] }]
      exact: { u: exp(-pi^2*t)*sin(pi*x) + exp(-25*pi^2*t)*sin(5*pi*x)/2 }
      nodes: { type: grid, count: 41 }
      method: { name: rbf-fd }
      time: { end: 0.0005 }
      measures: { arch: 2*integral(u*sin(pi*x)), ripple: 4*integral(u*sin(5*pi*x)) }
    text: |
      For the heat equation $u_t = u_{xx}$, let RBF-FD take care of space. What remains is an ordinary differential
      equation for each node's value,

      $$
      \mathbf u'(t) = L\, \mathbf u(t),
      $$

      with the stencil weights in the matrix $L$. This is the **method of lines**. The rod starts with one arch, and a
      ripple that is $5$ times as fine.
    predict:
      question: By the time that the arch has lost a tenth of its height, what is left of the ripple?
      choices: [Less than a tenth, About half, About nine tenths]
      right: 1
      because: 0.89 < arch < 0.91 and ripple < 0.1
    task:
      text: Let the run go on until the arch is down to 0.91.
      controls:
        - { type: slider, label: End of the run, key: time.end, min: 0.0005, max: 0.2, log: true }
      watch: { Share of the arch left: arch, Share of the ripple left: ripple }
      until: arch <= 0.91
      answer: { time: { end: 0.01 } }
    explain: |
      At $t =$ 0.01 the arch has [[91 % | arch]] left and the ripple [[8 % | ripple]]. A wave $\sin kx$ decays like
      $e^{-k^2 t}$, so the ripple goes [[25 | log(ripple)/log(arch)]] times as fast. The finest ripple that the nodes can
      hold is faster by far. A system with such unequal rates is called **stiff**.

  - title: A step too far
    set:
      title: Explicit steps
      nodes: { count: 21 }
      time: { end: 0.1, scheme: rk4, step: 0.0002 }
      measures: null
    text: |
      An **explicit** scheme, such as this Runge-Kutta method, computes the new values straight from the old. It takes
      [[500 | steps]] steps here, although for most of the run nothing is left but a slowly sinking arch.
    predict:
      question: You lengthen the step a little at a time. How does the answer go wrong?
      choices: [It slowly gets less accurate, "It stays good, and then explodes"]
      right: 2
      because: before(reliable) and not reliable and reached < 0.1
    task:
      text: Lengthen the step until the run fails.
      controls:
        - { type: slider, label: Time step, key: time.step, min: 0.0001, max: 0.005, log: true }
      watch: { Time reached: reached, Largest error: error }
      until: not reliable
      answer: { time: { step: 0.002 } }
    explain: |
      The trouble is the finest ripple, which is there only as rounding error. A long step overshoots its decay, and turns
      it into a larger ripple of the other sign, again and again. So the step must stay below a multiple of $h^2$:
      **stability** sets it, and not accuracy.

  - title: Look before you step
    set:
      title: Implicit steps
      time: { scheme: backward-euler, step: 0.005 }
    text: |
      An **implicit** scheme puts the unknown new values on the right side too. Backward Euler is

      $$
      \mathbf u_{n+1} = \mathbf u_n + \Delta t\, L\, \mathbf u_{n+1},
      $$

      a linear system at every step. With a step of 0.005, far past the explicit limit, it is stable and has an error of
      [[0.009 | error]]. **Crank-Nicolson** applies $L$ to the mean of the old and the new values, for the same work.
    predict:
      question: Half of that is explicit. How will Crank-Nicolson fare with this step?
      choices: [It is far more accurate, It is about as accurate, It explodes]
      right: 1
      because: error < before(error)/20
    task:
      text: Switch to Crank-Nicolson. Try Runge-Kutta on the way, if you like.
      controls:
        - type: choice
          label: Scheme
          options:
            Runge-Kutta: { time: { scheme: rk4 } }
            Backward Euler: { time: { scheme: backward-euler } }
            Crank-Nicolson: { time: { scheme: crank-nicolson } }
      watch: { Steps: steps, Largest error: error }
      answer: { time: { scheme: crank-nicolson } }
    explain: |
      Crank-Nicolson has an error of [[1e-4 | error]] after only [[20 | steps]] steps. Neither scheme lets a ripple grow,
      whatever the step, but backward Euler errs like $\Delta t$ and Crank-Nicolson like $\Delta t^2$. From here on an
      implicit scheme chooses its own steps.

  - title: A chemical clock
    scene:
      title: The Brusselator
      parameters:
        { b: { value: 3.5, min: 2, max: 7 }, d: { value: 1, min: 1, max: 12 }, L: { value: 15, min: 10, max: 30 } }
      domain: { type: box, min: [0], max: [1] }
      fields: [u, v]
      equations:
        - u_t = u_xx/L^2 + 2 - (b + 1)*u + u^2*v
        - v_t = d*v_xx/L^2 + b*u - u^2*v
      boundary: [{ conditions: [dn(u) = 0, dn(v) = 0] }]
      initial: { u: 2.3, v: b/2 }
      nodes: { type: grid, count: 61 }
      method: { name: rbf-fd }
      time: { end: 20, tolerance: 0.0001 }
      measures: { swing: "maximum(abs(at(u, 0.5) - 2)*(t > 15), time)" }
    text: |
      In the Brusselator, a chemical $u$ makes more of itself by using up another, $v$:

      $$
      \begin{aligned} u_t &= u_{xx} + 2 - (b + 1)\,u + u^2 v, \\ v_t &= d\, v_{xx} + b\,u - u^2 v. \end{aligned}
      $$

      For every $b$ it can rest at $u = 2$, $v = b/2$. We give it the same small push everywhere, and it settles back.
    predict:
      question: You raise $b$ a good deal. What does the mixture do after the push?
      choices: [It settles as before, It oscillates for ever, It grows without bound]
      right: 2
      because: 1 < swing < 10 and before(swing) < 0.001
    task:
      text: Raise $b$ until the late swing exceeds 0.5. Then play the run.
      controls:
        - { type: slider, label: Feed b, key: parameters.b.value, min: 2, max: 7 }
      watch: { Swing of u late in the run: swing }
      until: swing > 0.5
      answer: { parameters: { b: { value: 6 } } }
    explain: |
      Past $b = 5$ the rest state repels, and the nonlinear term holds the growth to a cycle: at $b =$ 6, $u$ swings
      [[5 | swing]] away from rest. Diffusion has played no part so far, since there were no differences to smooth.

  - title: Turing's surprise
    set:
      parameters: { b: { value: 4 } }
      initial: { u: 2 + 0.2*exp(-(L*x)^2) }
      time: { end: 60 }
      measures: { swing: null, contrast: maximum(u) - minimum(u) }
    text: |
      Go back to $b =$ [[4 | b]], where the rest state is stable, and push only at the left end. The push dies away. So far
      both chemicals diffuse equally fast, and the first step showed what diffusion does to ripples.
    predict:
      question: You make $v$ diffuse much faster. What does the extra diffusion do?
      choices: [It creates a lasting pattern, It flattens things sooner, Nothing]
      right: 1
      because: contrast > 1 and before(contrast) < 0.001
    task:
      text: Raise $d$ until the contrast exceeds 1. Then play the run.
      controls:
        - { type: slider, label: Diffusion d of v, key: parameters.d.value, min: 1, max: 12 }
      watch: { Highest u − lowest u: contrast }
      until: contrast > 1
      answer: { parameters: { d: { value: 8 } } }
    explain: |
      With $d =$ 8 there are standing peaks with a contrast of [[3 | contrast]]. A peak of $u$ feeds on $v$, which now
      flows in from far around, so the peak grows while its neighbourhood starves. Two stable processes together make an
      unstable one: the **Turing instability**.

  - title: Who sets the spacing?
    set:
      measures: { waves: "sqrt(integral(u_x^2)/integral((u - integral(u))^2))/(2*pi)" }
    text: |
      The tube is $L =$ [[15 | L]] long, and is drawn scaled to length $1$. From the slopes we can estimate how many waves
      it holds.
    predict:
      question: The tube is made twice as long. What becomes of the peaks?
      choices: [There are about twice as many, Each gets twice as wide]
      right: 1
      because: 1.7 < waves/before(waves) < 2.3
    task:
      text: Lengthen the tube to 30.
      controls:
        - { type: slider, label: Length L, key: parameters.L.value, min: 10, max: 30 }
      watch: { Waves in the tube: waves, Length of a wave: L/waves }
      until: L >= 29
      answer: { parameters: { L: { value: 30 } } }
    explain: |
      The wavelength stays [[near 7 | 6 < L/waves < 8 and 6 < before(L/waves) < 8]]. It is set by the reaction and the
      diffusion, and not by the container. That also tells you how to place nodes: a pattern needs several to each of its
      own waves, however large the domain.

  - title: Spots
    scene:
      title: Spots in a dish
      domain: { type: ball, center: [0, 0], radius: 7 }
      fields: [u, v]
      equations:
        - u_t = lap(u) + 2 - 5*u + u^2*v
        - v_t = 8*lap(v) + 4*u - u^2*v
      boundary: [{ conditions: [dn(u) = 0, dn(v) = 0] }]
      initial: { u: 2 + 0.5*exp(-r^2/4)*(1 + x*(x^2 - 3*y^2)/4), v: 2 }
      nodes: { type: poisson-disk, count: 300 }
      method: { name: kansa }
      time: { end: 10, tolerance: 0.001 }
      measures: { contrast: maximum(u) - minimum(u) }
    text: |
      The same equations, in a round dish, by Kansa's method on [[300 | nodes]] scattered nodes. The run starts from a
      small, lopsided push near the centre.
    task:
      text: Watch the run to its end, and see the first spots call up the next.
      play: true
    explain: |
      In a plane the peaks become spots, here with a contrast of [[5 | contrast]], and keep their distance as before.
      The round shape asked for nothing special. To try another, choose *Leave, and keep this scene* from the
      menu above, and draw your own dish.
