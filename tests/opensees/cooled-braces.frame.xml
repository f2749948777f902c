<?xml version="1.0" encoding="UTF-8"?>
<frame version="1" force="kN" length="m" space="xz">
  <title>Tension-only braces that are cooled, heated, slack and unstressed</title>
  <materials><elastic id="s" E="2.05e8" G="7.9e7" alpha="1.2e-5"/></materials>
  <sections>
    <general id="frame" material="s" A="0.01" Iy="5e-5"/>
    <general id="rod" material="s" A="5e-4"/>
  </sections>
  <nodes><node id="A"/><node id="B" z="3"/><node id="C" x="4" z="3"/><node id="D" x="4"/></nodes>
  <members>
    <member id="AB" i="A" j="B" section="frame"/>
    <member id="BC" i="B" j="C" section="frame"/>
    <member id="DC" i="D" j="C" section="frame"/>
    <member id="AC" i="A" j="C" section="rod" model="truss" carries="tension"/>
    <member id="DB" i="D" j="B" section="rod" model="truss" carries="tension"/>
  </members>
  <supports><support node="A" fix="all"/><support node="D" fix="all"/></supports>
  <masses><mass node="B" m="10"/><mass node="C" m="10"/></masses>
  <motions><motion id="pulse" dt="0.1" unit="m/s2">0 3 -3 0 0 0</motion></motions>
  <loads>
    <case id="cool"><temperature member="AC" change="-30"/><temperature member="DB" change="-30"/></case>
    <case id="heat"><temperature member="AC" change="30"/><temperature member="BC" change="20"/></case>
    <case id="wind"><nodal node="B" fx="80"/></case>
    <case id="aside"><nodal node="A" fx="1"/></case>
    <combination id="cool-wind"><term case="cool" factor="1"/><term case="wind" factor="1"/></combination>
  </loads>
  <analyses>
    <linear id="heat" load="heat"/>
    <linear id="cool-wind" load="cool-wind"/>
    <nonlinear id="push" load="wind" preload="heat" geometry="linear"/>
    <modal id="both-taut" modes="2" preload="cool"/>
    <modal id="one-taut" modes="2" preload="wind"/>
    <modal id="unstressed" modes="2" preload="aside"/>
    <spectrum id="halved" direction="x" modes="2"><ordinate period="0" acceleration="5"/><ordinate period="1" acceleration="5"/></spectrum>
    <time-history id="shake" preload="cool" dt="0.005" geometry="linear" watch="B">
      <excitation motion="pulse" direction="x"/><damping ratio="0.03" period-1="0.2" period-2="0.05"/>
    </time-history>
  </analyses>
</frame>
