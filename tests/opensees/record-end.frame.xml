<?xml version="1.0" encoding="UTF-8"?>
<frame version="1" force="kN" length="m" space="xz">
  <title>A record that ends on its peak, followed in shorter steps</title>
  <materials><elastic id="s" E="2.05e8" G="7.9e7"/></materials>
  <sections><general id="g" material="s" A="0.01" Iy="2e-4"/></sections>
  <nodes><node id="a"/><node id="b" z="4"/></nodes>
  <members><member id="m" i="a" j="b" section="g"/></members>
  <supports><support node="a" fix="all"/></supports>
  <masses><mass node="b" mx="20"/></masses>
  <motions><motion id="ramp" dt="0.1" unit="m/s2">0 1 2 3</motion></motions>
  <analyses>
    <time-history id="on" dt="0.01" duration="1" geometry="linear" watch="b"><excitation motion="ramp" direction="x"/></time-history>
    <time-history id="between" dt="0.007" geometry="linear" watch="b"><excitation motion="ramp" direction="x"/></time-history>
  </analyses>
</frame>
