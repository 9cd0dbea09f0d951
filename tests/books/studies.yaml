# Cases, rows, a sizing, a sweep and prose in one small book, for the fuzz tests to damage.
title: {ja: 検討, en: Studies}
carry: shown
project: {date: R8.4.1}
text: "水深は {{ deck }}、$\\frac{a}{b^2}$ とする。"
given:
  deck: +2.0 m
  increase: 1
  ships:
    - {name: 常時, energy: 12 tf*m}
    - {name: 異常時, energy: 24 tf*m, increase: 1.5}
  piles: {label: 杭, rows: [{x: 0 m, ground: -10 m}, {x: 5 m, ground: -7 m}]}
  bays: [{each: "piles[2..]", name: "B{each-1}", span: "=x - piles[each-1].x"}]
chapters:
  - id: size
    sizing: {vary: height, candidates: [0.3 m, 0.5 m], results: [deck.R]}
  - id: fender
    method: fender.v_type
    each: ships
    show: all
    given: {energy: =energy, height: =height}
    cases: [{name: 異常時, adopt: {length: "=ceil(length / 0.1[m]) * 0.1[m]"}}]
  - id: fix
    method: fixity.ratio
    given: {soil: sand, piles: [{each: piles, free_length: =deck - ground}]}
  - id: deck
    steps:
      - {id: R, formula: max(fender.reaction), unit: kN, digits: 3, symbol: R_max, text: 反力 **最大**}
      - {id: L, formula: sum(bays.span), decimals: 1}
    checks: [{formula: "R <= increase * 500[tf]", label: 反力}]
  - id: study
    sweep: {vary: increase, from: 0.1, to: 1, count: 2, results: [deck.R]}
