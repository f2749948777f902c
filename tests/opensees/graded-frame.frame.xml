<?xml version="1.0" encoding="UTF-8"?>
<frame version="1" force="kN" length="m" space="xz">
  <title>Graded midpoint members with no hardening</title>
  <materials>
    <bilinear id="s" E="2.05e8" G="7.9e7" density="7.85" fy="235000" hardening="0"/>
  </materials>
  <sections>
    <shape id="C" material="s" type="box" depth="0.3" width="0.3" thickness="0.012"/>
    <shape id="G" material="s" type="h" depth="0.4" width="0.2" web="0.009" flange="0.014"/>
  </sections>
  <nodes>
    <node id="N0.0" x="0" z="0.0"/>
    <node id="N1.0" x="6" z="0.0"/>
    <node id="N0.1" x="0" z="3.5"/>
    <node id="N1.1" x="6" z="3.5"/>
    <node id="N0.2" x="0" z="7.0"/>
    <node id="N1.2" x="6" z="7.0"/>
  </nodes>
  <members>
    <member id="C0.1" i="N0.0" j="N0.1" section="C" model="fiber-midpoint"/>
    <member id="C1.1" i="N1.0" j="N1.1" section="C" model="fiber-midpoint"/>
    <member id="G1.1" i="N0.1" j="N1.1" section="G" model="fiber-midpoint"/>
    <member id="C0.2" i="N0.1" j="N0.2" section="C" model="fiber-midpoint"/>
    <member id="C1.2" i="N1.1" j="N1.2" section="C" model="fiber-midpoint"/>
    <member id="G1.2" i="N0.2" j="N1.2" section="G" model="fiber-midpoint"/>
  </members>
  <supports>
    <support node="N0.0" fix="all"/>
    <support node="N1.0" fix="all"/>
  </supports>
  <loads>
    <case id="g" self-weight="1">
      <line member="G1.1" wz="-25"/>
      <line member="G1.2" wz="-25"/>
    </case>
    <case id="p">
      <nodal node="N0.1" fx="1"/>
      <nodal node="N0.2" fx="2"/>
    </case>
  </loads>
  <analyses>
    <nonlinear id="a" load="p" preload="g" geometry="linear" control="displacement" node="N0.2" dof="ux" steps="20" target="0.2"/>
  </analyses>
</frame>
