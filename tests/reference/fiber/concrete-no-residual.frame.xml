<?xml version="1.0" encoding="UTF-8"?>
<frame version="1" force="kN" length="m" space="xz">
  <title>A column is squashed until only its bars carry load</title>
  <materials>
    <concrete id="concrete" fc="30000" peak-strain="0.002" residual="0" ultimate-strain="0.004" G="10000000"/>
    <bilinear id="steel" E="200000000" G="80000000" fy="400000" hardening="0"/>
  </materials>
  <sections>
    <fibers id="column" GJ="10000">
      <rectangle material="concrete" width="0.4" depth="0.4" ny="2" nz="10"/>
      <fiber material="steel" z="0.15" area="0.001"/>
      <fiber material="steel" z="-0.15" area="0.001"/>
    </fibers>
  </sections>
  <nodes>
    <node id="A" x="0" z="0"/>
    <node id="B" x="0" z="3"/>
  </nodes>
  <members>
    <member id="AB" i="A" j="B" section="column" model="fiber"/>
  </members>
  <supports>
    <support node="A" fix="all"/>
    <support node="B" fix="ux ry"/>
  </supports>
  <loads>
    <case id="p">
      <nodal node="B" fz="-1"/>
    </case>
  </loads>
  <analyses>
    <nonlinear id="a" load="p" geometry="linear" control="displacement" node="B" dof="uz" target="-0.03" steps="30"/>
  </analyses>
</frame>
