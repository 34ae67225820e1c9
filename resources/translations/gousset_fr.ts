<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
 <context>
  <name>gousset</name>
  <message>
   <location filename="../../core/checks/blocks.py" />
   <source>Block and plug shear</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/blocks.py" />
   <source>Characteristic capacity per shear plane</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/blocks.py" />
   <source>Depth of the plug</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/blocks.py" />
   <source>Diameter</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/blocks.py" />
   <source>Embedment strength along the grain</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/blocks.py" />
   <source>Force towards the end</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/blocks.py" />
   <source>Resistance of the block, all plies together</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Angle between force and grain</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Capacity of a fastener</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Capacity of a row</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Capacity of a row at an angle</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Capacity of the row</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Centroid, across the member</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Centroid, along the member</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Design capacity at one position</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Effective number</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Fasteners in the row</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Fasteners per face</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Force across the member</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Force along the member</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Force at this position</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>In "{part}" a row closer than 7d governs. Table 8.1 gives k_ef there only with predrilling, and that value is used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Moment</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Moment about the centroid</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Nominal diameter</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Shear planes, both faces together</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Smallest spacing in the row</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Sum of the fasteners' own utilisations</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Sum of the forces along the grain</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>Sum of the squared radii</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>This fastener, across the member</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>This fastener, along the member</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>a single fastener cannot carry the moment of {moment} about it</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/capacity.py" />
   <source>table 8.1 gives no n_ef for a row closer than 4d: {actual:.1f} mm, needs {needed:.1f}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/cases.py" />
   <source>Partial factor</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/cases.py" />
   <source>{material}, service class {number}, load duration: {duration}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/completeness.py" />
   <source>"{name}" is held in several ways, which need not slip alike (8.1.2(3)), so each is checked under its whole force.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/completeness.py" />
   <source>Eccentricity is neglected: each member's forces act at the centroid of its fasteners (FCBA guide 7.1).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/completeness.py" />
   <source>For a through member, the forces are what it hands to the joint. What runs on through it is not in its net section check.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/completeness.py" />
   <source>Incomplete</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/completeness.py" />
   <source>The members differ in thickness. The checks assume that the plate lies tight on each; packing is not covered.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/completeness.py" />
   <source>group {number} has no fastener yet: size it, or place some</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/completeness.py" />
   <source>the joint has no fasteners</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/completeness.py" />
   <source>the joint has no load to be checked for</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/completeness.py" />
   <source>this member carries a force but has no fasteners</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/edges.py" />
   <source>Distance to the plate's edge</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/edges.py" />
   <source>Edge distance</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/edges.py" />
   <source>End distance</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/edges.py" />
   <source>Measured</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/edges.py" />
   <source>a fastener lies outside this part</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/edges.py" />
   <source>edge</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/edges.py" />
   <source>loaded edge</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/edges.py" />
   <source>loaded end</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/edges.py" />
   <source>no end to keep away from</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/edges.py" />
   <source>unloaded edge</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/edges.py" />
   <source>unloaded end</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/edges.py" />
   <source>{name} {actual:.1f} mm, needs {needed:.1f} ({symbol})</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>"{name}" comes out of the far face.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>"{name}" declares no core: the least of EN 14592, 0.6d, is used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>"{name}" declares no fax: that of a smooth nail is used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>"{name}" declares no thread: it is taken to grip over its whole penetration.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>"{name}" gets no rope effect: that needs declared fax and fhead, and a panel at least 1.2d thick.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>"{name}" needs corrosion protection of at least {needed} in service class {number}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>Corrosion protection</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>Density of {material}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>Dowels cannot hold outer plates on: some must be fitted bolts.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>Head diameter</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>Hole diameter</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>Least allowed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>Overlap from both faces</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>Penetration</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>Predrilling</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>The fasteners from the two faces overlap by {overlap:.1f} mm in "{part}".</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>The holes for "{name}" are 0.1d oversize or more, so the plate counts as thin.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>The washer of "{name}" is under 3d across (10.4.3).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>Thickness of the member</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>Thickness of timber</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>coating: {actual}; needed: {needed}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>head</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>hole {actual:.1f} mm, at most {most:.1f}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>in the edge face of LVL, the rules cover nails and screws up to 6 mm</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>length {actual:.1f} mm, needs {needed:.1f}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>must be predrilled: a screw in hardwood</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>must be predrilled: d is {d} mm, over 6</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>must be predrilled: ρ_k is {rho} kg/m³, not under 500</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>no predrilling needed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>penetration</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>the points do not meet</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>the rules cover this fastener from {low} to {high} mm, not at {d} mm</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>thickness {actual:.1f} mm, needs {needed:.1f}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>thickness {actual:.1f} mm, needs {needed:.1f} without predrilling</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>thread in the timber</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>timber beyond the point</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/fastening.py" />
   <source>{what} {actual:.1f} mm, needs {needed:.1f} ({times}d)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/members.py" />
   <source>Bending strength</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/members.py" />
   <source>Compression</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/members.py" />
   <source>Compressive strength</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/members.py" />
   <source>Design strength</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/members.py" />
   <source>Equivalent axial stress</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/members.py" />
   <source>Factor for cracks</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/members.py" />
   <source>From the loaded edge to the farthest fastener</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/members.py" />
   <source>Largest running sum of the cross-grain forces</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/members.py" />
   <source>Net area</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/members.py" />
   <source>Net section</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/members.py" />
   <source>Net section modulus</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/members.py" />
   <source>Shear in the joint zone</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/members.py" />
   <source>Shear strength</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/members.py" />
   <source>Shear stress</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/members.py" />
   <source>Splitting</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/members.py" />
   <source>Tensile strength</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/members.py" />
   <source>Tension</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/members.py" />
   <source>The splitting rule (8.4) is given for softwood only; it is applied to the hardwood of "{name}" for want of another.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate.py" />
   <source>Panel for the service class</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate.py" />
   <source>The forces on the plate do not balance in "{load}": {force} and {moment} are left over. Whatever else holds the plate is not checked.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate.py" />
   <source>The plate needs corrosion protection of at least {needed}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate.py" />
   <source>The plywood must be of type EN 636-{number}S, with ρ_k of at least {rho} kg/m³. Its strengths are the FCBA guide's examples for pine.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate.py" />
   <source>the strengths of {name} hold up to a thickness of {limit} mm</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate.py" />
   <source>{name} is made for service classes up to {limit}; this is class {number}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate_outline.py" />
   <source>The plate crosses the outer line of "{member}" by {proud:.0f} mm.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate_strength.py" />
   <source>Angle between the cut's normal and the plate's grain</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate_strength.py" />
   <source>Area spread at 30° from the group</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate_strength.py" />
   <source>Bending of the plate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate_strength.py" />
   <source>Compression in the plate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate_strength.py" />
   <source>Compressive strength at that angle</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate_strength.py" />
   <source>Force along the cut, all plates together</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate_strength.py" />
   <source>Force square to the cut, all plates together</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate_strength.py" />
   <source>Net area of the cut</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate_strength.py" />
   <source>Shear in the plate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate_strength.py" />
   <source>Shear strength at that angle</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate_strength.py" />
   <source>Stress</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate_strength.py" />
   <source>Stress at the edge</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate_strength.py" />
   <source>Tensile strength at that angle</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate_strength.py" />
   <source>Tension in the plate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/plate_strength.py" />
   <source>The plate is in compression over a free length of {length:.0f} mm, {times:.0f} times its thickness. Its buckling is not checked.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/records.py" />
   <source>Not covered</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/records.py" />
   <source>Utilisation</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/records.py" />
   <source>{demand:.2f} against {capacity:.2f} MPa</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/records.py" />
   <source>{demand} against {capacity}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/remarks.py" />
   <source>"{name}" is over 16 mm, which limits seismic ductility (EN 1998-1).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/remarks.py" />
   <source>In "{name}" mode ({mode}) governs. Without two hinges, seismic ductility is limited (EN 1998-1).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/remarks.py" />
   <source>The circle in "{name}" is over 1000 mm across: drying may split the timber.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/remarks.py" />
   <source>The circle in "{name}" is used above 0.8, with little left for drying stresses.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/remarks.py" />
   <source>The circles in "{name}" are under 5d apart, which some sources ask for.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/remarks.py" />
   <source>The fasteners of "{name}" are centred {offset:.0f} mm from the node.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/shapes.py" />
   <source>"{first}" and "{second}" overlap, so a member that ends there counts without the overlap. Say which one butts the other.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/shapes.py" />
   <source>the cuts leave nothing of "{name}"</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/spacing.py" />
   <source>Spacing</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/spacing.py" />
   <source>no neighbour near</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/spacing.py" />
   <source>two fasteners are at the same place</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/spacing.py" />
   <source>{actual:.1f} mm along the circle, needs {needed:.1f} (6d)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/spacing.py" />
   <source>{actual:.1f} mm between circles, needs {needed:.1f} (4d)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/spacing.py" />
   <source>{actual:.1f} mm, needs {needed:.1f} ({symbol})</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/spacing.py" />
   <source>{along:.1f} mm along the grain, needs {a1:.1f} (a1); or {across:.1f} mm across, needs {a2:.1f} (a2)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/steel_plate.py" />
   <source>Bearing on the plate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/steel_plate.py" />
   <source>Block tearing of the plate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/steel_plate.py" />
   <source>Shear of the fastener</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/steel_plate.py" />
   <source>Spacing of the holes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/stiffness.py" />
   <source>At the ultimate state</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/stiffness.py" />
   <source>Depth at a third of the span</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/stiffness.py" />
   <source>In rotation</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/stiffness.py" />
   <source>In translation</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/stiffness.py" />
   <source>Mean modulus of elasticity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/stiffness.py" />
   <source>Relative stiffness</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/checks/stiffness.py" />
   <source>Span of the member</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/brittle.py" />
   <source>Depth of the member</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/brittle.py" />
   <source>Depth of the plug in mode ({letter})</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/brittle.py" />
   <source>Flatwise shear strength</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/brittle.py" />
   <source>From the end to the farthest fastener</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/brittle.py" />
   <source>Net length of its two sides</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/brittle.py" />
   <source>Net width of the block</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/brittle.py" />
   <source>Plug shear at one plane</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/brittle.py" />
   <source>Splitting capacity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/brittle.py" />
   <source>Thickness of the block</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/brittle.py" />
   <source>Yield moment</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/distances.py" />
   <source>Angle of the force</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/effective_number.py" />
   <source>Effective number at that angle</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/effective_number.py" />
   <source>Exponent for the spacing</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/embedment.py" />
   <source>Embedment strength in {material}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/embedment.py" />
   <source>Reduction in the edge face of LVL-C</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/johansen.py" />
   <source>Mode ({letter})</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/johansen.py" />
   <source>Mode ({letter}), without the rope effect</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/lateral.py" />
   <source>Bearing length in {material}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/lateral.py" />
   <source>Share of a thick plate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/lateral.py" />
   <source>Share of the outer planes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/shank.py" />
   <source>Effective diameter</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/shank.py" />
   <source>Root diameter of the thread</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/shank.py" />
   <source>Tensile strength of the steel</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/shank.py" />
   <source>Yield moment, declared</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/steel.py" />
   <source>1 under a centred force, else 0.5</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/steel.py" />
   <source>Bearing resistance</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/steel.py" />
   <source>Block tearing resistance</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/steel.py" />
   <source>Least section of the fastener</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/steel.py" />
   <source>Net area in shear</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/steel.py" />
   <source>Net area in tension</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/steel.py" />
   <source>Shear resistance</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/steel.py" />
   <source>Tensile strength of the plate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/steel.py" />
   <source>Thickness of all the plates</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/steel.py" />
   <source>To the nearest edge</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/steel.py" />
   <source>To the nearest hole</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/steel.py" />
   <source>Yield strength of the plate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/stiffness.py" />
   <source>Mean density</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/stiffness.py" />
   <source>Slip modulus per shear plane</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/stiffness.py" />
   <source>fixed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/stiffness.py" />
   <source>pinned</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/stiffness.py" />
   <source>semi-rigid</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Axial capacity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Bearing under the washer</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Compressive strength under the washer</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Density of the declared values</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Density on the point side</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Density under the head</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Head pull-through</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Head pull-through: no value applies</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Inner diameter of the washer</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Length that grips on the point side</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Outer diameter of the washer</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Plate as a washer: min(12t, 4d)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Pull-through strength</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Pull-through strength, declared</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Reduction for a short penetration</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Tensile capacity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Tensile capacity, declared</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Thickness under the head</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Thread on the point side</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Withdrawal</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Withdrawal strength in {material}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Withdrawal strength, declared</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/eurocode/withdrawal.py" />
   <source>Withdrawal: no value applies</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>"{name}" is not defined</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>"{name}" is unknown; choose from {names}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>"{name}" is unknown; did you mean "{near}"?</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>crosses itself</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>encloses no area</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>must be a finite number</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>must be between {low} and {high}, not {value}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>must be greater than zero, not {value}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>must not be empty</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>needs at least three corners</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>the name "{name}" is used twice</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>{count} is over the limit of {limit}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>{where}: {cause}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/fasteners.py" />
   <source>EN 14592</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/fasteners.py" />
   <source>ETA</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/fasteners.py" />
   <source>Fe/Zn 12c</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/fasteners.py" />
   <source>Fe/Zn 25c</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/fasteners.py" />
   <source>Z275</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/fasteners.py" />
   <source>Z350</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/fasteners.py" />
   <source>a nail or a screw needs its length</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/fasteners.py" />
   <source>bolt</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/fasteners.py" />
   <source>dowel</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/fasteners.py" />
   <source>needs [outer, inner] diameters, with outer &gt; inner ≥ d</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/fasteners.py" />
   <source>none</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/fasteners.py" />
   <source>profiled nail</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/fasteners.py" />
   <source>screw</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/fasteners.py" />
   <source>smooth nail</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/fasteners.py" />
   <source>square nail</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/fasteners.py" />
   <source>stainless</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/grades.py" />
   <source>Plywood of {thickness} mm is not tabulated, so the weakest tabulated values are used. Declare the maker's values as a custom material.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/grades.py" />
   <source>{name} is tabulated from {low} to {high} mm, not at {thickness} mm: declare its values as a custom material</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/groups.py" />
   <source>a member cannot be joined to itself</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/joint.py" />
   <source>cannot butt "{host}", which is parallel</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/joint.py" />
   <source>group {number}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/joint.py" />
   <source>included</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/joint.py" />
   <source>load "{name}"</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/joint.py" />
   <source>member "{name}"</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/joint.py" />
   <source>neglected</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/joint.py" />
   <source>the joint has no plate, so name the other member</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/joint.py" />
   <source>the slots leave no timber in "{name}"</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/joint.py" />
   <source>these members form a loop: {loop}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/joint.py" />
   <source>would cut right through "{host}"</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/loads.py" />
   <source>instantaneous</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/loads.py" />
   <source>long</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/loads.py" />
   <source>medium</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/loads.py" />
   <source>permanent</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/loads.py" />
   <source>short</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/materials.py" />
   <source>LVL needs fv_flat and fc90_flat</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/materials.py" />
   <source>LVL-C</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/materials.py" />
   <source>LVL-P</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/materials.py" />
   <source>OSB</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/materials.py" />
   <source>glulam</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/materials.py" />
   <source>hardwood</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/materials.py" />
   <source>must not be less than fy</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/materials.py" />
   <source>must not be less than rho_k</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/materials.py" />
   <source>particleboard</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/materials.py" />
   <source>plywood</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/materials.py" />
   <source>softwood</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/materials.py" />
   <source>solid-wood panel</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>"{name}" is kept for the plate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>a plate is a panel, LVL or steel</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>a through member has no end to butt</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>both faces</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>housed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>must be greater than start</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>needs the member that this one butts</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>one face</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>only LVL has an edge face</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>only slotted plates have a count</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>slotted</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>step</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>wide</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/project.py" />
   <source>"{name}" is a standard grade: choose another name</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/project.py" />
   <source>DE</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/project.py" />
   <source>EN</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/project.py" />
   <source>FR</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/simulation.py" />
   <source>bilinear</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/simulation.py" />
   <source>elastic</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/simulation.py" />
   <source>foschi</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/simulation.py" />
   <source>richard-abbott</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/simulation.py" />
   <source>rigid</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/simulation.py" />
   <source>sauvat</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/simulation.py" />
   <source>yee-melchers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/stack.py" />
   <source>a pair of plies takes one plate between them (position "slotted")</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/stack.py" />
   <source>a wood-based gusset on one face only bends out of its plane</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/stack.py" />
   <source>several slotted plates must be of steel</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../../core/model/stack.py" />
   <source>two pairs of plies cannot be joined</source>
   <translation type="unfinished" />
  </message>
 </context>
</TS>
