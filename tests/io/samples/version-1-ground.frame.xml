<?xml version="1.0" encoding="UTF-8"?>
<frame version="1" force="kN" length="m" space="xz" ground="0">
  <title>A basement, a penthouse and modes under a preload</title>
  <materials>
    <elastic id="steel" E="205000000" G="79000000"/>
  </materials>
  <sections>
    <general id="core" material="steel" A="0.05" Iy="0.01"/>
  </sections>
  <nodes>
    <node id="A" x="0" z="-4"/>
    <node id="B" x="0" z="0"/>
    <node id="C" x="0" z="4"/>
    <node id="D" x="0" z="7"/>
  </nodes>
  <members>
    <member id="AB" i="A" j="B" section="core"/>
    <member id="BC" i="B" j="C" section="core"/>
    <member id="CD" i="C" j="D" section="core"/>
  </members>
  <supports>
    <support node="A" fix="all"/>
  </supports>
  <floors>
    <floor id="1F" z="0" mass="30"/>
    <floor id="RF" z="4" mass="20"/>
    <floor id="PH" z="7" mass="2" penthouse="yes"/>
  </floors>
  <loads>
    <case id="quake">
      <seismic direction="x" period="0.12"/>
    </case>
  </loads>
  <analyses>
    <linear id="quake" load="quake"/>
    <modal id="modes" modes="2" preload="quake" geometry="large"/>
  </analyses>
</frame>
