title: Noise and cross-validation
summary: Passing through every point is wrong when the points are wrong. Let the data say how much to smooth.
steps:
  - title: Too faithful
    scene:
      title: Measurements of a wave
      domain: { type: box, min: [0], max: [1] }
      data:
        # prettier-ignore
        points: [[0], [0.028], [0.059], [0.101], [0.13], [0.162], [0.205], [0.251], [0.283], [0.316], [0.338], [0.38], [0.409], [0.44], [0.474], [0.51], [0.562], [0.594], [0.628], [0.662], [0.683], [0.719], [0.762], [0.799], [0.837], [0.871], [0.887], [0.934], [0.97], [1]]
        # prettier-ignore
        values: &clean [0.0, 0.1672, 0.3467, 0.5696, 0.7033, 0.826, 0.9425, 0.9979, 0.9919, 0.9476, 0.8973, 0.7589, 0.6347, 0.4808, 0.2932, 0.0815, -0.2284, -0.41, -0.5862, -0.7382, -0.8171, -0.9217, -0.9902, -0.9967, -0.9525, -0.871, -0.8199, -0.6282, -0.4468, -0.2794]
      exact: { u: sin(6*x) }
      method: { kernel: cubic, degree: 1 }
      measures: { scatter: "rms(u - exact(u), nodes)" }
      report: [leaveOneOut]
    text: |
      A cubic spline runs through [[30 | nodes]] accurate samples of the dashed wave. Real measurements carry noise. We
      shall watch the **misfit**, the distance from the data, and the **error**, the distance from the truth.
    predict:
      question: Noise is added to the values. Which of the two grows?
      choices: [The misfit, The error, Both]
      right: 2
      because: misfit < 1e-9 and rmsError > 100*before(rmsError)
    task:
      text: Switch to the noisy data.
      controls:
        - type: choice
          label: Data
          options:
            Accurate: { data: { values: *clean } }
            Noisy: &noisy
              data:
                # prettier-ignore
                values: [-0.09, 0.16, 0.28, 0.58, 0.98, 0.71, 0.82, 0.96, 1.16, 0.84, 1.11, 0.56, 0.48, 0.47, 0.16, -0.01, -0.16, -0.3, -0.57, -0.78, -0.62, -0.86, -1.03, -0.81, -1.09, -0.85, -0.72, -0.63, -0.53, -0.23]
      watch: &both { Largest misfit: misfit, Typical error: rmsError }
      answer: *noisy
    explain: |
      The misfit is still [[zero, but for rounding | misfit < 1e-9]]: the curve reproduces the noise perfectly. The noise
      has a typical size (root mean square) of [[0.12 | scatter]], and the error is now [[0.11 | rmsError]]. **A small
      misfit proves nothing.** (The status bar, which can see the dashed curve, has its doubts too.)

  - title: Let go of the data
    set: { method: { smoothing: 1e-8 } }
    text: |
      Instead of meeting the data, trade closeness against bending: make

      $$
      \sum_i \big(s(x_i) - f_i\big)^2 + \lambda\, \|s\|^2
      $$

      least. For this kernel $\|s\|^2$ is a multiple of $\int (s'')^2$. All that changes in the equations is the diagonal:
      $A$ becomes $A + \lambda I$.
    predict:
      question: Can the curve get closer to the truth than the data are?
      choices: ["No: it has nothing but the data", "Yes: neighbouring errors average out"]
      right: 2
      because: rmsError < 0.6*before(scatter)
    task:
      text: Raise the smoothing until the typical error is below 0.06.
      controls:
        - &smoothing { type: slider, label: Smoothing λ, key: method.smoothing, min: 1e-8, max: 100, log: true }
      watch: *both
      until: rmsError < 0.06
      answer: { method: { smoothing: 0.003 } }
    explain: |
      With $\lambda =$ 0.003 the error is [[0.045 | rmsError]], well below the noise, although the curve now misses a point
      by [[0.3 | misfit]]. The extra information came from an assumption: that the truth is smooth and the noise is not.

  - title: Too much of a good thing
    set:
      measures: { bending: maximum(abs(u_xx)), fall: "at(u, 0) - at(u, 1)" }
    text: |
      The penalty $\|s\|^2$ charges only for bending.
    predict:
      question: What is left of the curve when $\lambda$ is huge?
      choices: [Zero, The mean of the data, A sloping straight line]
      right: 3
      because: bending < before(bending)/100 and fall > 1
    task:
      text: Raise the smoothing to 50 or more.
      controls: [*smoothing]
      watch: *both
      until: smoothing >= 50
      answer: { method: { smoothing: 100 } }
    explain: |
      Straight lines cost nothing, so we get the least-squares line, with an error of [[0.4 | rmsError]]. Too little
      smoothing follows the noise (**variance**); too much ignores the signal (**bias**). The best $\lambda$ lies between.

  - title: Without the truth
    set: { exact: null, measures: null }
    text: |
      In practice there is no dashed curve, and the misfit always votes for $\lambda = 0$. So hide one point, fit the
      rest, and see how well the hidden one is predicted. Do that for each in turn to get the **leave-one-out error**.
      Rippa's formula gives them all from one matrix $M$, that of the full fit:

      $$
      e_i = c_i \,/\, (M^{-1})_{ii}.
      $$
    predict:
      question: As $\lambda$ falls towards zero, what does the leave-one-out error do?
      choices: [It falls to zero like the misfit, It falls and then rises again, It only rises]
      right: 2
      because: leaveOneOut < before(leaveOneOut) and leaveOneOut < after(1, leaveOneOut)
    task:
      text: Find a $\lambda$ with a leave-one-out error below 0.15. The Study panel draws the whole curve.
      controls: [*smoothing]
      watch: { Largest misfit: misfit, Leave-one-out error: leaveOneOut }
      until: leaveOneOut < 0.15
      answer: { method: { smoothing: 0.003 } }
    explain: |
      It is [[0.5 | before(leaveOneOut)]] for the straight line, [[0.2 | after(1, leaveOneOut)]] with no smoothing, and
      [[0.145 | leaveOneOut]] at $\lambda =$ 0.003. Following the noise does not help to predict a point that you have not
      seen. Nor can the score reach zero, since the hidden point has noise of its own.

  - title: Was it right?
    set:
      exact: { u: sin(6*x) }
      method: { smoothing: null }
    text: |
      The machine can search for the least leave-one-out error by itself. We bring the truth back to mark its work, but
      the search never sees it.
    predict:
      question: Earlier you tuned $\lambda$ while looking at the truth. How will the blind choice compare?
      choices: [Nearly as good, About half as good, No better than no smoothing]
      right: 1
      because: rmsError < 1.25*after(2, rmsError)
    task:
      text: Let cross-validation choose.
      controls:
        - type: choice
          label: Smoothing
          options:
            None: { method: { smoothing: null } }
            By leaving one out: { method: { smoothing: auto } }
      watch: { λ: smoothing, Typical error: rmsError }
      answer: { method: { smoothing: auto } }
    explain: |
      It takes $\lambda =$ [[0.004 | smoothing]] and has an error of [[0.046 | rmsError]], against
      [[0.045 | after(2, rmsError)]] for the choice made in sight of the truth. With so few points it will not always be
      this close, and it is fooled by noise that neighbours share.

  - title: The same trick finds the shape
    scene:
      title: Choosing ε blind
      domain: { type: box, min: [0, 0], max: [1, 1] }
      target: franke(x, y)
      nodes: { type: poisson-disk, count: 100, boundary: 32 }
      method: { kernel: gaussian, epsilon: 15, degree: -1 }
      report: [leaveOneOut]
    text: |
      Leaving one out can judge any setting, noise or no noise. Here it judges the shape parameter, from the
      [[100 | nodes]] values alone.
    predict:
      question: You tune $\varepsilon$ by the leave-one-out error only. What does the true error do meanwhile?
      choices: [It falls along with it, It goes its own way]
      right: 1
      because: error < before(error)/10 and leaveOneOut < before(leaveOneOut)/10
    task:
      text: Get the leave-one-out error below 0.025.
      controls:
        - { type: slider, label: Shape parameter ε, key: method.epsilon, min: 1, max: 30, log: true }
      watch: { Leave-one-out error: leaveOneOut, Largest true error: error }
      until: leaveOneOut < 0.025
      answer: { method: { epsilon: 5 } }
    explain: |
      The true error has come down from [[0.5 | before(error)]] to [[0.025 | error]]. In the Study panel the two curves
      have their valleys in nearly the same place. This is what *Auto* does when you import a table of your own.
