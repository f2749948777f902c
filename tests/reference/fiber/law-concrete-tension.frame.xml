<?xml version="1.0" encoding="UTF-8"?>
<frame version="1" force="kN" length="m" space="xz">
  <title>One bar traces its law, beside an elastic one</title>
  <materials>
    <concrete-tension id="concrete" fc="32900" peak-strain="0.002" residual="6000" ultimate-strain="0.006" ft="3000" softening="2500000" unloading="0.12" G="10000000"/>
    <elastic id="spring" E="10000000" G="10000000"/>
  </materials>
  <sections>
    <general id="s" material="concrete" A="0.01"/>
    <general id="spring" material="spring" A="0.01"/>
  </sections>
  <nodes>
    <node id="A" x="0" z="0"/>
    <node id="B" x="1" z="0"/>
  </nodes>
  <members>
    <member id="s" i="A" j="B" section="s" model="truss"/>
    <member id="spring" i="A" j="B" section="spring" model="truss"/>
  </members>
  <supports>
    <support node="A" fix="all"/>
    <support node="B" fix="uz"/>
  </supports>
  <loads>
    <case id="x">
      <nodal node="B" fx="1"/>
    </case>
  </loads>
  <analyses>
    <nonlinear id="a" load="x" geometry="linear" control="displacement" node="B" dof="ux" target="0.00006 0.00031 -0.000537 0.00049 -0.00143 -0.0009 -0.00277 0.0002 -0.00106 -0.00524 -0.0031 -0.0045 0.001 -0.00776 -0.00082" steps="16"/>
  </analyses>
</frame>
