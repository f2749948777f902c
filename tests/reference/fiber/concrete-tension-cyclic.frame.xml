<?xml version="1.0" encoding="UTF-8"?>
<frame version="1" force="kN" length="m" space="xz">
  <title>Column of concrete that carries tension, with unequal bars, cyclic</title>
  <materials>
    <concrete-tension id="concrete" fc="31600" peak-strain="0.002" residual="26860" ultimate-strain="0.02" ft="2800" softening="1500000" unloading="0.1" G="11000000" density="2.4"/>
    <menegotto-pinto id="rebar" E="205000000" G="79000000" fy="334000" hardening="0.02"/>
  </materials>
  <sections>
    <fibers id="s" GJ="50000">
      <rectangle material="concrete" y="0" z="0" width="0.5" depth="0.5" ny="8" nz="16"/>
      <bars material="rebar" area="0.000507" count="5" y1="-0.19" z1="0.19" y2="0.19" z2="0.19"/>
      <bars material="rebar" area="0.000507" count="3" y1="-0.19" z1="-0.19" y2="0.19" z2="-0.19"/>
    </fibers>
  </sections>
  <nodes>
    <node id="A" x="0" z="0"/>
    <node id="B" x="0" z="2.69"/>
  </nodes>
  <members>
    <member id="AB" i="A" j="B" section="s" model="fiber"/>
  </members>
  <supports>
    <support node="A" fix="all"/>
  </supports>
  <loads>
    <case id="n">
      <nodal node="B" fz="-550"/>
    </case>
    <case id="x">
      <nodal node="B" fx="10"/>
    </case>
  </loads>
  <analyses>
    <nonlinear id="a" load="x" geometry="linear" control="displacement" node="B" dof="ux" preload="n" target="0.0202 -0.0202 0.0403 -0.0403 0.0081" steps="30"/>
  </analyses>
</frame>
