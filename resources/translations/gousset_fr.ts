<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
 <context>
  <name>gousset</name>
  <message>
   <location filename="../../core/checks/alternating.py" />
   <source>{check}, under alternating forces</source>
   <translation>{check}, sous efforts alternés</translation>
  </message>
  <message>
   <location filename="../../core/checks/alternating.py" />
   <source>{figures}, with half of "{other}" reversed</source>
   <translation>{figures}, avec la moitié de « {other} » inversée</translation>
  </message>
  <message>
   <location filename="../../core/checks/completeness.py" />
   <source>"{first}" and "{second}" are in the same space: say which one butts the other, or cut their ends</source>
   <translation>« {first} » et « {second} » occupent la même place : indiquez laquelle bute contre l’autre, ou coupez leurs extrémités</translation>
  </message>
  <message>
   <location filename="../../core/checks/completeness.py" />
   <source>"{first}" and "{second}" meet at a corner, which a second cut takes off.</source>
   <translation>« {first} » et « {second} » se touchent par un angle, qu’une seconde coupe enlève.</translation>
  </message>
  <message>
   <location filename="../../core/checks/completeness.py" />
   <source>"{name}" is held in several ways, which need not slip alike (8.1.2(3)), so each is checked under its whole force.</source>
   <translation>« {name} » est fixée de plusieurs façons, dont les glissements peuvent différer (8.1.2(3)) : chacune est donc vérifiée sous l’effort entier.</translation>
  </message>
  <message>
   <location filename="../../core/checks/completeness.py" />
   <source>Eccentricity is neglected: each member's forces act at the centroid of its fasteners (FCBA guide 7.1).</source>
   <translation>L’excentricité est négligée : les efforts de chaque barre agissent au centre de gravité de ses organes (guide FCBA 7.1).</translation>
  </message>
  <message>
   <location filename="../../core/checks/completeness.py" />
   <source>Incomplete</source>
   <translation>Incomplet</translation>
  </message>
  <message>
   <location filename="../../core/checks/completeness.py" />
   <source>The end of "{name}" touches no other member, so contact carries nothing.</source>
   <translation>L’extrémité de « {name} » ne touche aucune autre barre : le contact ne transmet rien.</translation>
  </message>
  <message>
   <location filename="../../core/checks/completeness.py" />
   <source>The force that runs through "{name}" is not checked. Give the forces on its back side to check it.</source>
   <translation>L’effort qui traverse « {name} » n’est pas vérifié. Donnez les efforts de son côté arrière pour le vérifier.</translation>
  </message>
  <message>
   <location filename="../../core/checks/completeness.py" />
   <source>group {number} has no fastener yet: size it, or place some</source>
   <translation>le groupe {number} n’a pas encore d’organe : dimensionnez-le, ou placez-en</translation>
  </message>
  <message>
   <location filename="../../core/checks/completeness.py" />
   <source>the joint has no fasteners</source>
   <translation>l’assemblage n’a aucun organe</translation>
  </message>
  <message>
   <location filename="../../core/checks/completeness.py" />
   <source>the joint has no load to be checked for</source>
   <translation>l’assemblage n’a aucun effort à reprendre</translation>
  </message>
  <message>
   <location filename="../../core/checks/completeness.py" />
   <source>these parts are also joined through others, so how they share the force is unknown</source>
   <translation>ces pièces sont aussi reliées par d’autres : leur partage de l’effort est donc inconnu</translation>
  </message>
  <message>
   <location filename="../../core/checks/completeness.py" />
   <source>this part carries a force but has no fasteners</source>
   <translation>cette pièce reçoit un effort mais n’a pas d’organe</translation>
  </message>
  <message>
   <location filename="../../core/checks/contact/faces.py" />
   <source>Bearing stress</source>
   <translation>Contrainte de compression</translation>
  </message>
  <message>
   <location filename="../../core/checks/contact/faces.py" />
   <source>Contact</source>
   <translation>Contact</translation>
  </message>
  <message>
   <location filename="../../core/checks/contact/faces.py" />
   <source>Contact on the {face} of "{name}"</source>
   <translation>Contact sur la {face} de « {name} »</translation>
  </message>
  <message>
   <location filename="../../core/checks/contact/faces.py" />
   <source>Extra length, both sides together</source>
   <translation>Longueur ajoutée, les deux côtés ensemble</translation>
  </message>
  <message>
   <location filename="../../core/checks/contact/faces.py" />
   <source>Force square to the face</source>
   <translation>Effort normal à la face</translation>
  </message>
  <message>
   <location filename="../../core/checks/contact/faces.py" />
   <source>Length of the face</source>
   <translation>Longueur de la face</translation>
  </message>
  <message>
   <location filename="../../core/checks/contact/faces.py" />
   <source>Width of the face</source>
   <translation>Largeur de la face</translation>
  </message>
  <message>
   <location filename="../../core/checks/contact/notches.py" />
   <source>Depth of the notch</source>
   <translation>Profondeur de l’entaille</translation>
  </message>
  <message>
   <location filename="../../core/checks/contact/notches.py" />
   <source>Factor for cracks</source>
   <translation>Coefficient de fissuration</translation>
  </message>
  <message>
   <location filename="../../core/checks/contact/notches.py" />
   <source>Only {length:.0f} mm of "{host}" lies in front of the step. Leave {least:.0f} mm, since an end check would take away a shorter length.</source>
   <translation>Le talon de « {host} » ne fait que {length:.0f} mm devant l’embrèvement. Laissez {least:.0f} mm : une fente en bout emporterait un talon plus court.</translation>
  </message>
  <message>
   <location filename="../../core/checks/contact/notches.py" />
   <source>Shear in front of the step</source>
   <translation>Cisaillement du talon</translation>
  </message>
  <message>
   <location filename="../../core/checks/contact/notches.py" />
   <source>Shear strength</source>
   <translation>Résistance au cisaillement</translation>
  </message>
  <message>
   <location filename="../../core/checks/contact/notches.py" />
   <source>Shear stress</source>
   <translation>Contrainte de cisaillement</translation>
  </message>
  <message>
   <location filename="../../core/checks/contact/notches.py" />
   <source>Thrust along the grain, S cos γ</source>
   <translation>Poussée parallèle au fil, S cos γ</translation>
  </message>
  <message>
   <location filename="../../core/checks/contact/notches.py" />
   <source>the front notch for "{name}" is {actual:.1f} mm deep, at most {allowed:.1f}</source>
   <translation>l’entaille avant de « {name} » a {actual:.1f} mm de profondeur, {allowed:.1f} au plus</translation>
  </message>
  <message>
   <location filename="../../core/checks/contact/notches.py" />
   <source>the notch for "{name}" is {actual:.1f} mm deep, at most {allowed:.1f}</source>
   <translation>l’entaille de « {name} » a {actual:.1f} mm de profondeur, {allowed:.1f} au plus</translation>
  </message>
  <message>
   <location filename="../../core/checks/contact/support.py" />
   <source>Bearing on the support</source>
   <translation>Compression sur l’appui</translation>
  </message>
  <message>
   <location filename="../../core/checks/contact/support.py" />
   <source>Length of timber on the support</source>
   <translation>Longueur de bois sur l’appui</translation>
  </message>
  <message>
   <location filename="../../core/checks/contact/support.py" />
   <source>Moment</source>
   <translation>Moment</translation>
  </message>
  <message>
   <location filename="../../core/checks/contact/support.py" />
   <source>Thickness of timber</source>
   <translation>Épaisseur de bois</translation>
  </message>
  <message>
   <location filename="../../core/checks/contact/support.py" />
   <source>the support is not under this member</source>
   <translation>l’appui n’est pas sous cette barre</translation>
  </message>
  <message>
   <location filename="../../core/checks/equilibrium.py" />
   <source>"{name}" is held by contact alone. Add a bolt or a screw to keep it in place.</source>
   <translation>« {name} » ne tient que par contact. Ajoutez un boulon ou une vis de maintien.</translation>
  </message>
  <message>
   <location filename="../../core/checks/equilibrium.py" />
   <source>Equilibrium</source>
   <translation>Équilibre</translation>
  </message>
  <message>
   <location filename="../../core/checks/equilibrium.py" />
   <source>In "{load}", {force} and {moment} are left over, and taken as rounding in the forces of "{name}". That is much for the other members: check the forces.</source>
   <translation>Dans « {load} », il reste {force} et {moment}, pris pour un arrondi des efforts de « {name} ». C’est beaucoup pour les autres barres : vérifiez les efforts.</translation>
  </message>
  <message>
   <location filename="../../core/checks/equilibrium.py" />
   <source>The forces of "{name}" are not given, and are taken as the opposite of those of "{other}". Beside a support they may be greater: enter them.</source>
   <translation>Les efforts de « {name} » ne sont pas donnés, et sont pris opposés à ceux de « {other} ». Près d’un appui, ils peuvent être plus grands : saisissez-les.</translation>
  </message>
  <message>
   <location filename="../../core/checks/equilibrium.py" />
   <source>The joint lifts off its support in "{load}": it needs holding down for {force}.</source>
   <translation>L’assemblage se soulève de son appui dans « {load} » : il faut l’ancrer pour {force}.</translation>
  </message>
  <message>
   <location filename="../../core/checks/equilibrium.py" />
   <source>The support has no bearing length, so "{name}" is not checked for bearing.</source>
   <translation>L’appui n’a pas de longueur : la compression de « {name} » sur l’appui n’est pas vérifiée.</translation>
  </message>
  <message>
   <location filename="../../core/checks/equilibrium.py" />
   <source>The support itself, and the anchors that tie the member to it, are not checked.</source>
   <translation>L’appui lui-même, et les ancrages qui y tiennent la barre, ne sont pas vérifiés.</translation>
  </message>
  <message>
   <location filename="../../core/checks/equilibrium.py" />
   <source>in "{load}", the faces leave {force} and {moment}, and no fastener ties this member to the one that it touches</source>
   <translation>dans « {load} », les faces laissent {force} et {moment}, et aucun organe ne relie cette barre à celle qu’elle touche</translation>
  </message>
  <message>
   <location filename="../../core/checks/equilibrium.py" />
   <source>in "{load}", the faces leave {force} and {moment}, and this member has no fastener to take them</source>
   <translation>dans « {load} », les faces laissent {force} et {moment}, et cette barre n’a pas d’organe pour les reprendre</translation>
  </message>
  <message>
   <location filename="../../core/checks/equilibrium.py" />
   <source>in "{load}", {force} and {moment} are left over. Enter the missing force, a support or an applied load</source>
   <translation>dans « {load} », il reste {force} et {moment}. Saisissez l’effort manquant, un appui ou une charge appliquée</translation>
  </message>
  <message>
   <location filename="../../core/checks/equilibrium.py" />
   <source>the forces balance in every load case</source>
   <translation>les efforts s’équilibrent dans tous les cas de charge</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/buildable.py" />
   <source>"{name}" is {actual:.1f} mm long, and needs {needed:.1f} with the packing</source>
   <translation>« {name} » mesure {actual:.1f} mm, et il en faut {needed:.1f} avec la fourrure</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/buildable.py" />
   <source>"{name}" needs {gap:.1f} mm of packing in all. It is checked as if the packing were part of it: glue it, or fix it for the whole force.</source>
   <translation>« {name} » demande {gap:.1f} mm de fourrures en tout. Le calcul les suppose solidaires de la barre : collez-les, ou fixez-les pour tout l’effort.</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/buildable.py" />
   <source>"{name}" would cross the packing to reach the far side: use shorter ones from both faces, or bolts</source>
   <translation>« {name} » devrait traverser la fourrure pour atteindre l’autre côté : prenez-en de plus courts depuis les deux faces, ou des boulons</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/buildable.py" />
   <source>Can be built</source>
   <translation>Faisabilité</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/buildable.py" />
   <source>Dowels cannot hold the plates against "{name}": make some of them fitted bolts.</source>
   <translation>Des broches ne serrent pas les plaques contre « {name} » : remplacez-en quelques-unes par des boulons ajustés.</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/buildable.py" />
   <source>In "{name}" the steel plate holds fasteners {spread:.0f} mm apart across the grain. Over {most:.0f} mm, shrinkage may split the timber: bring them closer, or reinforce it.</source>
   <translation>Dans « {name} », la plaque d’acier bloque des organes distants de {spread:.0f} mm perpendiculairement au fil. Au-delà de {most:.0f} mm, le retrait peut fendre le bois : rapprochez-les, ou renforcez-le.</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/buildable.py" />
   <source>In "{name}", "{other}" holds fasteners {spread:.0f} mm apart across the grain. Over {most:.0f} mm, shrinkage may split the timber: bring them closer, or reinforce it.</source>
   <translation>Dans « {name} », « {other} » tient des organes distants de {spread:.0f} mm en travers du fil. Au-delà de {most:.0f} mm, le retrait peut fendre le bois : rapprochez-les, ou renforcez-le.</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/buildable.py" />
   <source>The members differ in thickness: set them flush on the plate's side.</source>
   <translation>Les barres n’ont pas la même épaisseur : affleurez-les du côté de la plaque.</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/buildable.py" />
   <source>The values of "{name}" are generic: replace them with those that your supplier declares.</source>
   <translation>Les valeurs de « {name} » sont génériques : remplacez-les par celles que déclare votre fournisseur.</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/buildable.py" />
   <source>a gap of {gap:.1f} mm is left between the plies of "{pair}", at most {most:.0f}: pack it and set "packed"</source>
   <translation>il reste un jeu de {gap:.1f} mm entre les moises de « {pair} », pour {most:.0f} au plus : prévoyez des fourrures (« packed »)</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/buildable.py" />
   <source>dowels cannot hold an outer plate on: use bolts</source>
   <translation>des broches ne retiennent pas une plaque extérieure : utilisez des boulons</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/buildable.py" />
   <source>it is {gap:.1f} mm thinner than "{other}", at most {most:.0f}: make them alike, or pack it and set "packed"</source>
   <translation>elle a {gap:.1f} mm d’épaisseur de moins que « {other} », pour {most:.0f} au plus : donnez-leur la même épaisseur, ou prévoyez des fourrures (« packed »)</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/buildable.py" />
   <source>its slots are {shift:.1f} mm out of line with those of "{other}": give the members one thickness</source>
   <translation>ses rainures sont décalées de {shift:.1f} mm par rapport à celles de « {other} » : donnez aux barres la même épaisseur</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/buildable.py" />
   <source>one nail or screw makes no connection: it takes at least two</source>
   <translation>une seule pointe ou vis ne fait pas un assemblage : il en faut au moins deux</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/buildable.py" />
   <source>the head of "{name}" is {head:.1f} mm, and passes through its hole of {hole:.1f}</source>
   <translation>la tête de « {name} » mesure {head:.1f} mm, et passe dans son trou de {hole:.1f}</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/buildable.py" />
   <source>the slot is {gap:.1f} mm wider than the plate, at most {most:.0f}: narrow it, or pack it and set "packed"</source>
   <translation>la rainure dépasse l’épaisseur de la plaque de {gap:.1f} mm, pour {most:.0f} au plus : réduisez-la, ou prévoyez des fourrures (« packed »)</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/capacity.py" />
   <source>Capacity of a fastener</source>
   <translation>Résistance d’un organe</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/capacity.py" />
   <source>Centroid, across the member</source>
   <translation>Centre de gravité, en travers de la barre</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/capacity.py" />
   <source>Centroid, along the member</source>
   <translation>Centre de gravité, suivant la barre</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/capacity.py" />
   <source>Fasteners per face</source>
   <translation>Organes par face</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/capacity.py" />
   <source>Force across the member</source>
   <translation>Effort tranchant dans la barre</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/capacity.py" />
   <source>Force along the member</source>
   <translation>Effort normal dans la barre</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/capacity.py" />
   <source>Force at this position</source>
   <translation>Effort à cet emplacement</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/capacity.py" />
   <source>From the member's grain to the other part's</source>
   <translation>Du fil de la barre à celui de l’autre pièce</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/capacity.py" />
   <source>From the member's grain to this force: atan(F_v / F_u)</source>
   <translation>Du fil de la barre à cet effort : atan(F_v / F_u)</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/capacity.py" />
   <source>Its share across the member</source>
   <translation>Sa part en travers de la barre</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/capacity.py" />
   <source>Its share along the member</source>
   <translation>Sa part suivant la barre</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/capacity.py" />
   <source>Moment about the centroid</source>
   <translation>Moment au centre de gravité</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/capacity.py" />
   <source>Sum of the squared radii</source>
   <translation>Somme des carrés des rayons</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/capacity.py" />
   <source>This fastener, across the member</source>
   <translation>Cet organe, en travers de la barre</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/capacity.py" />
   <source>This fastener, along the member</source>
   <translation>Cet organe, suivant la barre</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/capacity.py" />
   <source>a single fastener cannot carry the moment of {moment} about it</source>
   <translation>un organe seul ne peut pas reprendre le moment de {moment} qui s’y exerce</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>"{name}" comes out of the far face.</source>
   <translation>« {name} » ressort par la face opposée.</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>"{name}" declares no core: the least of EN 14592, 0.6d, is used.</source>
   <translation>« {name} » n’a pas de diamètre de noyau déclaré : le minimum de l’EN 14592, 0,6d, est retenu.</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>"{name}" declares no fax: that of a smooth nail is used.</source>
   <translation>« {name} » n’a pas de fax déclarée : celle d’une pointe lisse est retenue.</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>"{name}" declares no thread: it is taken to grip over its whole penetration.</source>
   <translation>« {name} » n’a pas de longueur filetée déclarée : elle est supposée couvrir toute la pénétration.</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>"{name}" gets no rope effect: that needs declared fax and fhead, and a panel at least 1.2d thick.</source>
   <translation>« {name} » ne bénéficie pas de l’effet de corde : il faut pour cela fax et fhead déclarées, et un panneau d’au moins 1,2d.</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>"{name}" is driven without a hole, which its ETA must allow.</source>
   <translation>« {name} » est posée sans pré-perçage, ce que son ETE doit autoriser.</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>"{name}" needs corrosion protection of at least {needed} in service class {number}.</source>
   <translation>« {name} » demande au moins une protection {needed} en classe de service {number}.</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>Corrosion protection</source>
   <translation>Protection contre la corrosion</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>Density of {material}</source>
   <translation>Masse volumique : {material}</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>Diameter</source>
   <translation>Diamètre</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>Dowels do not clamp a lap: make some of them fitted bolts.</source>
   <translation>Des broches ne serrent pas les bois l’un contre l’autre : remplacez-en quelques-unes par des boulons ajustés.</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>Head diameter</source>
   <translation>Diamètre de la tête</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>Hole diameter</source>
   <translation>Diamètre du trou</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>Least allowed</source>
   <translation>Minimum admis</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>Overlap from both faces</source>
   <translation>Recouvrement entre les deux faces</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>Penetration</source>
   <translation>Pénétration</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>Predrilling</source>
   <translation>Pré-perçage</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>The fasteners from the two faces overlap by {overlap:.1f} mm in "{part}".</source>
   <translation>Les organes des deux faces se recouvrent de {overlap:.1f} mm dans « {part} ».</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>The holes for "{name}" are 0.1d oversize or more, so the plate counts as thin.</source>
   <translation>Les trous de « {name} » ont un jeu d’au moins 0,1d : la plaque compte donc comme mince.</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>The washer of "{name}" is under 3d across (10.4.3).</source>
   <translation>La rondelle de « {name} » fait moins de 3d de diamètre (10.4.3).</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>Thickness of the member</source>
   <translation>Épaisseur de la barre</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>coating: {actual}; needed: {needed}</source>
   <translation>revêtement : {actual} ; requis : {needed}</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>head</source>
   <translation>tête</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>hole {actual:.1f} mm, at most {most:.1f}</source>
   <translation>trou de {actual:.1f} mm, au plus {most:.1f}</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>in the edge face of LVL, the rules cover nails and screws up to 6 mm</source>
   <translation>sur le chant du lamibois, les règles couvrent les pointes et les vis jusqu’à 6 mm</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>length {actual:.1f} mm, needs {needed:.1f}</source>
   <translation>longueur {actual:.1f} mm, il faut {needed:.1f}</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>must be predrilled: a screw in hardwood</source>
   <translation>pré-perçage obligatoire : vis dans un feuillu</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>must be predrilled: d is {d} mm, over 6</source>
   <translation>pré-perçage obligatoire : d vaut {d} mm, plus de 6</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>must be predrilled: ρ_k is {rho} kg/m³, not under 500</source>
   <translation>pré-perçage obligatoire : ρ_k vaut {rho} kg/m³, soit 500 ou plus</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>no predrilling needed</source>
   <translation>pré-perçage inutile</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>penetration</source>
   <translation>pénétration</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>the points do not meet</source>
   <translation>les pointes ne se rejoignent pas</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>the rules cover this fastener from {low} to {high} mm, not at {d} mm</source>
   <translation>les règles couvrent cet organe de {low} à {high} mm, pas en {d} mm</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>thickness {actual:.1f} mm, needs {needed:.1f}</source>
   <translation>épaisseur {actual:.1f} mm, il faut {needed:.1f}</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>thickness {actual:.1f} mm, needs {needed:.1f} without predrilling</source>
   <translation>épaisseur {actual:.1f} mm, il faut {needed:.1f} sans pré-perçage</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>thread in the timber</source>
   <translation>filetage dans le bois</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>timber beyond the point</source>
   <translation>bois au-delà de la pointe</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/detailing.py" />
   <source>{what} {actual:.1f} mm, needs {needed:.1f} ({times}d)</source>
   <translation>{what} {actual:.1f} mm, il faut {needed:.1f} ({times}d)</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/remarks.py" />
   <source>"{name}" is over 16 mm, which limits seismic ductility (EN 1998-1).</source>
   <translation>« {name} » dépasse 16 mm, ce qui limite la ductilité sismique (EN 1998-1).</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/remarks.py" />
   <source>For "{name}" mode ({mode}) governs. Without two hinges, seismic ductility is limited (EN 1998-1).</source>
   <translation>Pour « {name} », le mode ({mode}) est dimensionnant. Sans deux rotules plastiques, la ductilité sismique est limitée (EN 1998-1).</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/remarks.py" />
   <source>The circle in "{name}" is over 1000 mm across: drying may split the timber.</source>
   <translation>La couronne de « {name} » dépasse 1000 mm de diamètre : le retrait peut fendre le bois.</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/remarks.py" />
   <source>The circle in "{name}" is used above 0.8, with little left for drying stresses.</source>
   <translation>La couronne de « {name} » travaille à plus de 0,8, ce qui laisse peu de marge pour le retrait.</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/remarks.py" />
   <source>The circles in "{name}" are under 5d apart, which some sources ask for.</source>
   <translation>Les couronnes de « {name} » sont à moins de 5d, distance que demandent certaines sources.</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/remarks.py" />
   <source>The fasteners of "{name}" are centred {offset:.0f} mm from the node.</source>
   <translation>Les organes de « {name} » sont centrés à {offset:.0f} mm du nœud.</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/row_loads.py" />
   <source>Effective number</source>
   <translation>Nombre efficace</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/row_loads.py" />
   <source>Fasteners in the row</source>
   <translation>Organes dans la file</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/row_loads.py" />
   <source>Nominal diameter</source>
   <translation>Diamètre nominal</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/row_loads.py" />
   <source>Smallest spacing in the row</source>
   <translation>Plus petit espacement de la file</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/rows.py" />
   <source>Angle between force and grain</source>
   <translation>Angle entre l’effort et le fil</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/rows.py" />
   <source>Capacity of a row</source>
   <translation>Résistance d’une file</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/rows.py" />
   <source>Capacity of a row across groups</source>
   <translation>Résistance d’une file commune à plusieurs groupes</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/rows.py" />
   <source>Capacity of a row at an angle</source>
   <translation>Résistance d’une file sous effort oblique</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/rows.py" />
   <source>Capacity of the row</source>
   <translation>Résistance de la file</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/rows.py" />
   <source>In "{part}" a row closer than 7d governs. Table 8.1 gives k_ef there only with predrilling, and that value is used.</source>
   <translation>Dans « {part} », une file à moins de 7d est dimensionnante. Le tableau 8.1 n’y donne k_ef qu’avec pré-perçage ; c’est cette valeur qui est retenue.</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/rows.py" />
   <source>Sum of the direct forces along the grain, without the moment's</source>
   <translation>Somme des efforts directs suivant le fil, sans ceux du moment</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/rows.py" />
   <source>Sum of the fasteners' own utilisations</source>
   <translation>Somme des taux de travail des organes</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/rows.py" />
   <source>Sum of the forces along the grain</source>
   <translation>Somme des efforts suivant le fil</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/rows.py" />
   <source>table 8.1 gives no n_ef for a row closer than 4d: {actual:.1f} mm, needs {needed:.1f}</source>
   <translation>le tableau 8.1 ne donne pas n_ef pour une file à moins de 4d : {actual:.1f} mm, il faut {needed:.1f}</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/stiffness.py" />
   <source>At the ultimate state</source>
   <translation>À l’état limite ultime</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/stiffness.py" />
   <source>In rotation</source>
   <translation>En rotation</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/stiffness.py" />
   <source>In translation</source>
   <translation>En translation</translation>
  </message>
  <message>
   <location filename="../../core/checks/fasteners/stiffness.py" />
   <source>Shear planes, both faces together</source>
   <translation>Plans de cisaillement, deux faces comprises</translation>
  </message>
  <message>
   <location filename="../../core/checks/joint.py" />
   <source>The joint passes only because its eccentricity is neglected.</source>
   <translation>L’assemblage n’est vérifié que parce que son excentricité est négligée.</translation>
  </message>
  <message>
   <location filename="../../core/checks/joint.py" />
   <source>The joint passes only because its eccentricity is neglected. Counted, it would raise the utilisation to {utilisation:.2f}.</source>
   <translation>L’assemblage n’est vérifié que parce que son excentricité est négligée. Comptée, elle porterait le taux de travail à {utilisation:.2f}.</translation>
  </message>
  <message>
   <location filename="../../core/checks/net_sections.py" />
   <source>From the centre to the edge</source>
   <translation>Du centre au bord</translation>
  </message>
  <message>
   <location filename="../../core/checks/net_sections.py" />
   <source>Holes that weaken the cut</source>
   <translation>Trous qui affaiblissent la coupe</translation>
  </message>
  <message>
   <location filename="../../core/checks/net_sections.py" />
   <source>Length of the cut</source>
   <translation>Longueur de la coupe</translation>
  </message>
  <message>
   <location filename="../../core/checks/net_sections.py" />
   <source>Net area</source>
   <translation>Aire nette</translation>
  </message>
  <message>
   <location filename="../../core/checks/net_sections.py" />
   <source>Net section modulus</source>
   <translation>Module de flexion net</translation>
  </message>
  <message>
   <location filename="../../core/checks/net_sections.py" />
   <source>Second moment of the holes and gaps, per mm of thickness</source>
   <translation>Inertie des trous et des vides, par mm d’épaisseur</translation>
  </message>
  <message>
   <location filename="../../core/checks/net_sections.py" />
   <source>Thickness, all plies together</source>
   <translation>Épaisseur totale</translation>
  </message>
  <message>
   <location filename="../../core/checks/placement/edges.py" />
   <source>Distance to the plate's edge</source>
   <translation>Distance au bord de la plaque</translation>
  </message>
  <message>
   <location filename="../../core/checks/placement/edges.py" />
   <source>Edge distance</source>
   <translation>Distance à la rive</translation>
  </message>
  <message>
   <location filename="../../core/checks/placement/edges.py" />
   <source>End distance</source>
   <translation>Distance à l’extrémité</translation>
  </message>
  <message>
   <location filename="../../core/checks/placement/edges.py" />
   <source>Measured</source>
   <translation>Mesurée</translation>
  </message>
  <message>
   <location filename="../../core/checks/placement/edges.py" />
   <source>a fastener lies outside this part</source>
   <translation>un organe est hors de cette pièce</translation>
  </message>
  <message>
   <location filename="../../core/checks/placement/edges.py" />
   <source>loaded edge</source>
   <translation>rive chargée</translation>
  </message>
  <message>
   <location filename="../../core/checks/placement/edges.py" />
   <source>loaded end</source>
   <translation>extrémité chargée</translation>
  </message>
  <message>
   <location filename="../../core/checks/placement/edges.py" />
   <source>nearest edge</source>
   <translation>bord le plus proche</translation>
  </message>
  <message>
   <location filename="../../core/checks/placement/edges.py" />
   <source>no end to keep away from</source>
   <translation>aucune extrémité à respecter</translation>
  </message>
  <message>
   <location filename="../../core/checks/placement/edges.py" />
   <source>unloaded edge</source>
   <translation>rive non chargée</translation>
  </message>
  <message>
   <location filename="../../core/checks/placement/edges.py" />
   <source>unloaded end</source>
   <translation>extrémité non chargée</translation>
  </message>
  <message>
   <location filename="../../core/checks/placement/edges.py" />
   <source>{actual:.1f} mm, needs {needed:.1f} ({symbol})</source>
   <translation>{actual:.1f} mm, il faut {needed:.1f} ({symbol})</translation>
  </message>
  <message>
   <location filename="../../core/checks/placement/edges.py" />
   <source>{name} {actual:.1f} mm, needs {needed:.1f} ({symbol})</source>
   <translation>{name} {actual:.1f} mm, il faut {needed:.1f} ({symbol})</translation>
  </message>
  <message>
   <location filename="../../core/checks/placement/obstacles.py" />
   <source>the plate runs into "{name}": trim the plate, or fasten that member to it</source>
   <translation>la plaque empiète sur « {name} » : recoupez la plaque, ou fixez-y cette barre</translation>
  </message>
  <message>
   <location filename="../../core/checks/placement/obstacles.py" />
   <source>these fasteners also pass through "{name}", which they do not join: move them, or cut it short</source>
   <translation>ces organes traversent aussi « {name} », qu’ils n’assemblent pas : déplacez-les, ou raccourcissez cet élément</translation>
  </message>
  <message>
   <location filename="../../core/checks/placement/spacing.py" />
   <source>Spacing</source>
   <translation>Espacement</translation>
  </message>
  <message>
   <location filename="../../core/checks/placement/spacing.py" />
   <source>no neighbour near</source>
   <translation>aucun voisin proche</translation>
  </message>
  <message>
   <location filename="../../core/checks/placement/spacing.py" />
   <source>two fasteners are at the same place</source>
   <translation>deux organes sont au même endroit</translation>
  </message>
  <message>
   <location filename="../../core/checks/placement/spacing.py" />
   <source>{actual:.1f} mm along the circle, needs {needed:.1f} (6d)</source>
   <translation>{actual:.1f} mm sur la couronne, il faut {needed:.1f} (6d)</translation>
  </message>
  <message>
   <location filename="../../core/checks/placement/spacing.py" />
   <source>{actual:.1f} mm between circles, needs {needed:.1f} (4d)</source>
   <translation>{actual:.1f} mm entre couronnes, il faut {needed:.1f} (4d)</translation>
  </message>
  <message>
   <location filename="../../core/checks/placement/spacing.py" />
   <source>{along:.1f} mm along the grain, needs {a1:.1f} (a1); or {across:.1f} mm across, needs {a2:.1f} (a2)</source>
   <translation>{along:.1f} mm suivant le fil, il faut {a1:.1f} (a1) ; ou {across:.1f} mm en travers, il faut {a2:.1f} (a2)</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/buckling.py" />
   <source>Buckling length</source>
   <translation>Longueur de flambement</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/buckling.py" />
   <source>Buckling length over free length</source>
   <translation>Rapport de la longueur de flambement à la longueur libre</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/buckling.py" />
   <source>Buckling of the plate</source>
   <translation>Flambement de la plaque</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/buckling.py" />
   <source>Compression</source>
   <translation>Compression</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/buckling.py" />
   <source>Design strength in buckling</source>
   <translation>Résistance de calcul au flambement</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/buckling.py" />
   <source>Equivalent uniform moment</source>
   <translation>Moment uniforme équivalent</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/buckling.py" />
   <source>Free length</source>
   <translation>Longueur libre</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/buckling.py" />
   <source>From the free edge to what holds it</source>
   <translation>Du bord libre à ce qui le maintient</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/buckling.py" />
   <source>Largest compressive stress</source>
   <translation>Contrainte de compression maximale</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/buckling.py" />
   <source>Section modulus</source>
   <translation>Module de flexion</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/buckling.py" />
   <source>Whitmore width</source>
   <translation>Largeur de Whitmore</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/buckling.py" />
   <source>the plate has only hinges, and folds in its plane under a push: give one member a second fastener</source>
   <translation>la plaque n’a que des articulations, et pivote dans son plan sous une compression : ajoutez un second organe à l’une des barres</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/cut_stresses.py" />
   <source>Angle between the cut's normal and the plate's grain</source>
   <translation>Angle entre la normale à la coupe et le fil de la plaque</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/cut_stresses.py" />
   <source>Bending of the plate</source>
   <translation>Flexion de la plaque</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/cut_stresses.py" />
   <source>Compression in the plate</source>
   <translation>Compression dans la plaque</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/cut_stresses.py" />
   <source>Design strength</source>
   <translation>Résistance de calcul</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/cut_stresses.py" />
   <source>Force along the cut, all plates together</source>
   <translation>Effort suivant la coupe, toutes plaques réunies</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/cut_stresses.py" />
   <source>Force square to the cut, all plates together</source>
   <translation>Effort normal à la coupe, toutes plaques réunies</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/cut_stresses.py" />
   <source>Local bending beside an opening, from the shear</source>
   <translation>Flexion locale au droit d’une ouverture, due à l’effort tranchant</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/cut_stresses.py" />
   <source>Shear in the plate</source>
   <translation>Cisaillement dans la plaque</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/cut_stresses.py" />
   <source>Stress</source>
   <translation>Contrainte</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/cut_stresses.py" />
   <source>Stress at the edge</source>
   <translation>Contrainte au bord</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/cut_stresses.py" />
   <source>Stress at the edge, with the shear</source>
   <translation>Contrainte au bord, cisaillement compris</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/cut_stresses.py" />
   <source>Tension</source>
   <translation>Traction</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/cut_stresses.py" />
   <source>Tension in the plate</source>
   <translation>Traction dans la plaque</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/fixings.py" />
   <source>Bearing at the pin</source>
   <translation>Pression diamétrale de l’axe</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/fixings.py" />
   <source>Bending and shear of the pin</source>
   <translation>Flexion et cisaillement de l’axe</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/fixings.py" />
   <source>Fillets: one on each face of each plate</source>
   <translation>Cordons : un sur chaque face de chaque plaque</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/fixings.py" />
   <source>Force on the pin</source>
   <translation>Effort sur l’axe</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/fixings.py" />
   <source>How a load applied to the plate is attached to it is not checked.</source>
   <translation>L’attache d’une charge appliquée à la plaque n’est pas vérifiée.</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/fixings.py" />
   <source>Shear of the pin</source>
   <translation>Cisaillement de l’axe</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/fixings.py" />
   <source>Size of the weld</source>
   <translation>Dimensions de la soudure</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/fixings.py" />
   <source>Steel round the pin</source>
   <translation>Acier autour de l’axe</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/fixings.py" />
   <source>Stress in the throat</source>
   <translation>Contrainte dans la gorge</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/fixings.py" />
   <source>The pin is held by steel cheeks no thicker than the plate and at most {gap:g} mm from it: one on each side of a lone plate, or one beside each of several.</source>
   <translation>L’axe est tenu par des joues en acier, au plus aussi épaisses que la plaque et à {gap:g} mm d’elle au plus : une de chaque côté d’une plaque seule, ou une contre chaque plaque s’il y en a plusieurs.</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/fixings.py" />
   <source>The support lies {gap:.0f} mm off the plate. What carries the reaction that far is not checked: draw the plate up to it to have it checked.</source>
   <translation>L’appui est à {gap:.0f} mm de la plaque. Ce qui transmet la réaction jusque-là n’est pas vérifié : prolongez la plaque jusqu’à lui pour le vérifier.</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/fixings.py" />
   <source>Throat</source>
   <translation>Gorge</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/fixings.py" />
   <source>Weld</source>
   <translation>Soudure</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/fixings.py" />
   <source>What the plate is fixed to is not checked, nor is the fixing itself. Give the support a weld or a pin to have it checked, with the steel next to it.</source>
   <translation>Ni l’élément qui reçoit la plaque ni sa fixation ne sont vérifiés. Donnez à l’appui une soudure ou un axe pour vérifier la fixation et l’acier voisin.</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/fixings.py" />
   <source>What the plate is fixed to is not checked. It must take the reactions.</source>
   <translation>L’élément qui reçoit la plaque n’est pas vérifié. Il doit reprendre les réactions.</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/fixings.py" />
   <source>the load at x = {x:.0f}, y = {y:.0f} mm lies outside the plate</source>
   <translation>la charge en x = {x:.0f}, y = {y:.0f} mm est hors de la plaque</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/fixings.py" />
   <source>the pin lies outside the plate</source>
   <translation>l’axe est hors de la plaque</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/fixings.py" />
   <source>the pin passes through "{name}": end the member short of it</source>
   <translation>l’axe traverse « {name} » : arrêtez la barre avant lui</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/fixings.py" />
   <source>the weld must lie on the plate, all along it</source>
   <translation>la soudure doit être sur la plaque, sur toute sa longueur</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/fixings.py" />
   <source>the weld runs through "{name}": end the member short of it</source>
   <translation>la soudure traverse « {name} » : arrêtez la barre avant elle</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/steel_holes.py" />
   <source>Bearing on the plate</source>
   <translation>Pression diamétrale sur la plaque</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/steel_holes.py" />
   <source>Force on the hole across the member</source>
   <translation>Effort sur le trou, perpendiculaire à la barre</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/steel_holes.py" />
   <source>Force on the hole along the member</source>
   <translation>Effort sur le trou, parallèle à la barre</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/steel_holes.py" />
   <source>Shear of the fastener</source>
   <translation>Cisaillement de l’organe</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/steel_holes.py" />
   <source>Spacing of the holes</source>
   <translation>Entraxe des trous</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/tearing.py" />
   <source>Block tearing of the plate</source>
   <translation>Cisaillement de bloc de la plaque</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/tearing.py" />
   <source>Design resistance</source>
   <translation>Résistance de calcul</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/tearing.py" />
   <source>Force towards the end</source>
   <translation>Effort vers l’extrémité</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/whole.py" />
   <source>Panel for the service class</source>
   <translation>Panneau et classe de service</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/whole.py" />
   <source>The plate needs corrosion protection of at least {needed}.</source>
   <translation>La plaque demande au moins une protection {needed}.</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/whole.py" />
   <source>The plywood must be of type EN 636-{number}S, with ρ_k of at least {rho} kg/m³. Its strengths are the FCBA guide's examples for pine.</source>
   <translation>Le contreplaqué doit être de type EN 636-{number}S, avec ρ_k d’au moins {rho} kg/m³. Ses résistances sont les exemples du guide FCBA pour le pin.</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/whole.py" />
   <source>the strengths of {name} hold up to a thickness of {limit} mm</source>
   <translation>les résistances de {name} valent jusqu’à {limit} mm d’épaisseur</translation>
  </message>
  <message>
   <location filename="../../core/checks/plate/whole.py" />
   <source>{name} is made for service classes up to {limit}; this is class {number}</source>
   <translation>{name} : admis jusqu’en classe de service {limit} ; l’ouvrage est en classe {number}</translation>
  </message>
  <message>
   <location filename="../../core/checks/records.py" />
   <source>Not covered</source>
   <translation>Non couvert</translation>
  </message>
  <message>
   <location filename="../../core/checks/records.py" />
   <source>Utilisation</source>
   <translation>Taux de travail</translation>
  </message>
  <message>
   <location filename="../../core/checks/records.py" />
   <source>{demand:.2f} against {capacity:.2f} MPa</source>
   <translation>{demand:.2f} pour {capacity:.2f} MPa</translation>
  </message>
  <message>
   <location filename="../../core/checks/records.py" />
   <source>{demand} against {capacity}</source>
   <translation>{demand} pour {capacity}</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/block_shear.py" />
   <source>Block and plug shear</source>
   <translation>Cisaillement de bloc</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/block_shear.py" />
   <source>Resistance of the block, all plies together</source>
   <translation>Résistance du bloc, toutes épaisseurs cumulées</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/net_section.py" />
   <source>Axial force that enters through one face</source>
   <translation>Effort normal introduit par une seule face</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/net_section.py" />
   <source>Bending out of the plane</source>
   <translation>Flexion hors du plan</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/net_section.py" />
   <source>Bending strength</source>
   <translation>Résistance en flexion</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/net_section.py" />
   <source>Compressive strength</source>
   <translation>Résistance en compression</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/net_section.py" />
   <source>Equivalent axial stress</source>
   <translation>Contrainte axiale équivalente</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/net_section.py" />
   <source>Factor for bending about two axes</source>
   <translation>Coefficient de flexion déviée</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/net_section.py" />
   <source>Net section</source>
   <translation>Section nette</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/net_section.py" />
   <source>Tensile strength</source>
   <translation>Résistance en traction</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/reinforcement.py" />
   <source>"{name}" is not fully threaded</source>
   <translation>« {name} » n’est pas à filetage total</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/reinforcement.py" />
   <source>Force of the fasteners towards the edge</source>
   <translation>Effort des organes vers la rive</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/reinforcement.py" />
   <source>Partial factor</source>
   <translation>Coefficient partiel</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/reinforcement.py" />
   <source>Screws against splitting</source>
   <translation>Vis contre le fendage</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/reinforcement.py" />
   <source>Screws that count</source>
   <translation>Vis comptées</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/reinforcement.py" />
   <source>Tension across the grain</source>
   <translation>Traction perpendiculaire au fil</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/reinforcement.py" />
   <source>depth of timber</source>
   <translation>hauteur de bois</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/reinforcement.py" />
   <source>length</source>
   <translation>longueur</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/reinforcement.py" />
   <source>no rule gives the grip of a screw in the edge of LVL</source>
   <translation>aucune règle ne donne l’ancrage d’une vis dans le chant du LVL</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/reinforcement.py" />
   <source>screw at u = {u:.0f}: {what} {actual:.1f} mm, needs {needed:.1f}</source>
   <translation>vis à u = {u:.0f} : {what} {actual:.1f} mm, il en faut {needed:.1f}</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/reinforcement.py" />
   <source>the timber is in {layers} layers, so the screws across it must be a multiple of that</source>
   <translation>le bois est en {layers} épaisseurs : le nombre de vis de front doit en être un multiple</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/reinforcement.py" />
   <source>thickness</source>
   <translation>épaisseur</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/reinforcement.py" />
   <source>to a fastener</source>
   <translation>distance à un organe</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/reinforcement.py" />
   <source>to the end</source>
   <translation>distance à l’extrémité</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/reinforcement.py" />
   <source>to the next screw</source>
   <translation>distance à la vis voisine</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/shear.py" />
   <source>Depth of the member</source>
   <translation>Hauteur de la barre</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/shear.py" />
   <source>Depth that the notch leaves</source>
   <translation>Hauteur que laisse l’entaille</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/shear.py" />
   <source>From the force to the corner of the notch</source>
   <translation>De l’effort à l’angle de l’entaille</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/shear.py" />
   <source>From the loaded edge to the farthest fastener</source>
   <translation>De la rive chargée à l’organe le plus éloigné</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/shear.py" />
   <source>Shear at a notch</source>
   <translation>Cisaillement à une entaille</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/shear.py" />
   <source>Shear force</source>
   <translation>Effort tranchant</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/shear.py" />
   <source>Shear in the joint zone</source>
   <translation>Cisaillement dans la zone d’assemblage</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/shear.py" />
   <source>Shear stress, raised for the notch</source>
   <translation>Contrainte de cisaillement, majorée pour l’entaille</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/splitting.py" />
   <source>Greater shear beside the fasteners</source>
   <translation>Plus grand effort tranchant de part et d’autre des organes</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/splitting.py" />
   <source>Splitting</source>
   <translation>Fendage</translation>
  </message>
  <message>
   <location filename="../../core/checks/timber/splitting.py" />
   <source>The splitting rule (8.4) is given for softwood only; it is applied to the hardwood of "{name}" for want of another.</source>
   <translation>La règle de fendage (8.4) n’est donnée que pour les résineux ; faute d’une autre, elle est appliquée au feuillu de « {name} ».</translation>
  </message>
  <message>
   <location filename="../../core/commands/analyse.py" />
   <source>These joints await sizing, so they have no springs yet: {nodes}</source>
   <translation>Ces assemblages restent à dimensionner, et n’ont donc pas encore de ressorts : {nodes}</translation>
  </message>
  <message>
   <location filename="../../core/commands/analyse.py" />
   <source>add how each load was worked out</source>
   <translation>ajoute le détail du calcul de chaque charge</translation>
  </message>
  <message>
   <location filename="../../core/commands/analyse.py" />
   <source>has no load: give it a roof, or an action</source>
   <translation>n’a aucune charge : donnez-lui une toiture, ou une action</translation>
  </message>
  <message>
   <location filename="../../core/commands/analyse.py" />
   <source>holds no truss to analyse: "gousset new" writes one</source>
   <translation>ne contient aucune ferme à calculer : « gousset new » en écrit une</translation>
  </message>
  <message>
   <location filename="../../core/commands/analyse.py" />
   <source>print unrounded results as JSON</source>
   <translation>affiche les résultats non arrondis en JSON</translation>
  </message>
  <message>
   <location filename="../../core/commands/analyse.py" />
   <source>this combination only; may be repeated</source>
   <translation>cette combinaison seulement ; l’option peut être répétée</translation>
  </message>
  <message>
   <location filename="../../core/commands/analyse.py" />
   <source>truss "{name}"</source>
   <translation>ferme « {name} »</translation>
  </message>
  <message>
   <location filename="../../core/commands/analyse.py" />
   <source>{where}: {cause}</source>
   <translation>{where} : {cause}</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/common.py" />
   <source>Only the joints are covered here. "gousset check" checks the whole truss.</source>
   <translation>Seuls les assemblages sont traités ici. « gousset check » vérifie la ferme entière.</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/common.py" />
   <source>Wrote {path}</source>
   <translation>Écrit : {path}</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/common.py" />
   <source>a truss's joints take their forces from the truss</source>
   <translation>les assemblages d’une ferme tiennent leurs efforts de la ferme</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/common.py" />
   <source>holds no joint: add a [[joint]] table</source>
   <translation>ne contient aucun assemblage : ajoutez une table [[joint]]</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/common.py" />
   <source>is an input: choose another name</source>
   <translation>est un fichier d’entrée : choisissez un autre nom</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/common.py" />
   <source>the project file</source>
   <translation>le fichier de projet</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/common.py" />
   <source>this joint only; may be repeated</source>
   <translation>cet assemblage seulement ; peut être répété</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/load_table.py" />
   <source>To flip the sign of N, add --compression-positive or --tension-positive.</source>
   <translation>Pour inverser le signe de N, ajoutez --compression-positive ou --tension-positive.</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/load_table.py" />
   <source>a CSV or XLSX table that replaces the file's load cases</source>
   <translation>un tableau CSV ou XLSX qui remplace les cas de charge du fichier</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/load_table.py" />
   <source>for combinations that have none</source>
   <translation>pour les combinaisons qui n’en ont pas</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/load_table.py" />
   <source>its N is positive in compression</source>
   <translation>son N est positif en compression</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/load_table.py" />
   <source>its N is positive in tension</source>
   <translation>son N est positif en traction</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/load_table.py" />
   <source>its decimal mark, where a number like 1,234 leaves a doubt</source>
   <translation>son séparateur décimal (point, ou comma pour la virgule), si un nombre comme 1,234 laisse un doute</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/load_table.py" />
   <source>its other pair of shear and moment lies in the joint's plane</source>
   <translation>son autre paire effort tranchant et moment est dans le plan de l’assemblage</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/load_table.py" />
   <source>load table</source>
   <translation>tableau de charges</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/load_table.py" />
   <source>must be a whole number</source>
   <translation>doit être un nombre entier</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/load_table.py" />
   <source>name the joint too, or give --joint</source>
   <translation>nommez aussi l’assemblage, ou donnez --joint</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/load_table.py" />
   <source>several joints have a member "{name}": write JOINT/{name}</source>
   <translation>plusieurs assemblages ont une barre « {name} » : écrivez ASSEMBLAGE/{name}</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/load_table.py" />
   <source>the joint that a node of the frame is</source>
   <translation>l’assemblage qui correspond à un nœud du modèle</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/load_table.py" />
   <source>the member that a bar is; none leaves it out</source>
   <translation>la barre de l’assemblage qui correspond à une barre du modèle ; sans nom, celle-ci est écartée</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/load_table.py" />
   <source>the program that it comes from, where its headings do not tell</source>
   <translation>le logiciel dont il provient, si ses en-têtes ne le disent pas</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/load_table.py" />
   <source>the set of signs, where several are offered</source>
   <translation>le jeu de signes, si plusieurs sont proposés</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/load_table.py" />
   <source>the workbook's sheet that holds it</source>
   <translation>la feuille du classeur qui le contient</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/load_table.py" />
   <source>write BAR=MEMBER, as in 12=tie</source>
   <translation>écrivez NUMÉRO=BARRE, comme dans 12=entrait</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/load_table.py" />
   <source>{option} can only go with --loads</source>
   <translation>{option} ne s’emploie qu’avec --loads</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>Designs timber joints to Eurocode 5. With no command, opens the window.</source>
   <translation>Calcule les assemblages bois selon l’Eurocode 5. Sans commande, ouvre la fenêtre.</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>Exit status: 0 all holds, 1 a joint fails, 2 bad input.</source>
   <translation>Code de sortie : 0 tout est vérifié, 1 un assemblage ne l’est pas, 2 entrée incorrecte.</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>argument {name}: expected one argument</source>
   <translation>argument {name} : une valeur est attendue</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>argument {name}: invalid choice: {value} (choose from {choices})</source>
   <translation>argument {name} : choix non valable : {value} (choisissez parmi {choices})</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>argument {name}: not allowed with argument {other}</source>
   <translation>argument {name} : incompatible avec l’argument {other}</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>check every joint</source>
   <translation>vérifie chaque assemblage</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>commands (each has its own --help):</source>
   <translation>commandes (chacune a son --help) :</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>copy out the example projects</source>
   <translation>copie les projets d’exemple</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>lay out the groups that await sizing, and write a project file</source>
   <translation>dimensionne les groupes en attente et écrit un fichier de projet</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>list the outlines in a DXF drawing</source>
   <translation>lister les contours d’un dessin DXF</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>options</source>
   <translation>options</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>positional arguments</source>
   <translation>arguments</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>print the version</source>
   <translation>affiche la version</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>show this help message and exit</source>
   <translation>affiche cette aide</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>the following arguments are required: {names}</source>
   <translation>les arguments suivants sont requis : {names}</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>the language of the texts (default: the system's)</source>
   <translation>la langue des textes (par défaut, celle du système)</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>unrecognized arguments: {names}</source>
   <translation>arguments non reconnus : {names}</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>usage: </source>
   <translation>utilisation : </translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>work out the forces and displacements of the trusses</source>
   <translation>calculer les efforts et les déplacements des fermes</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>work out the nonlinear response</source>
   <translation>calcule la réponse non linéaire</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>write a truss from a template</source>
   <translation>écrire une ferme à partir d’un modèle</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>write everything for the workshop and the checker into one folder</source>
   <translation>écrire dans un dossier tout ce qu’il faut à l’atelier et au contrôleur</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>write the calculation note</source>
   <translation>écrit la note de calcul</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>write the fixing plan, the drill list, the template or the cut files</source>
   <translation>écrit le plan, la liste de perçage, le gabarit ou les fichiers de découpe</translation>
  </message>
  <message>
   <location filename="../../core/commands/arguments/parsing.py" />
   <source>{problem}; see {command} --help</source>
   <translation>{problem} ; voir {command} --help</translation>
  </message>
  <message>
   <location filename="../../core/commands/check.py" />
   <source>Joints that pass: {count} of {total}</source>
   <translation>Assemblages vérifiés : {count} sur {total}</translation>
  </message>
  <message>
   <location filename="../../core/commands/check.py" />
   <source>add each check's figures, and the stiffnesses</source>
   <translation>ajoute les chiffres de chaque vérification, et les rigidités</translation>
  </message>
  <message>
   <location filename="../../core/commands/check.py" />
   <source>print only verdicts, failures and warnings</source>
   <translation>n’affiche que les conclusions, les échecs et les avertissements</translation>
  </message>
  <message>
   <location filename="../../core/commands/dispatch.py" />
   <source>unexpected error ({error}). Set GOUSSET_DEBUG=1 to see where it arose.</source>
   <translation>erreur inattendue ({error}). Définissez GOUSSET_DEBUG=1 pour voir où elle est survenue.</translation>
  </message>
  <message>
   <location filename="../../core/commands/display.py" />
   <source>Qt cannot start on "{name}": unset QT_QPA_PLATFORM</source>
   <translation>Qt ne peut pas démarrer sur « {name} » : supprimez la variable QT_QPA_PLATFORM</translation>
  </message>
  <message>
   <location filename="../../core/commands/display.py" />
   <source>Qt needs system libraries that are missing: {libraries}. On Debian or Ubuntu, run: sudo apt install {packages}</source>
   <translation>Il manque à Qt des bibliothèques du système : {libraries}. Sous Debian ou Ubuntu, lancez : sudo apt install {packages}</translation>
  </message>
  <message>
   <location filename="../../core/commands/display.py" />
   <source>The display "{name}" does not answer. Start Gousset from a desktop session, or use the commands, which need none: gousset --help</source>
   <translation>L’écran « {name} » ne répond pas. Lancez Gousset depuis une session graphique, ou utilisez les commandes, qui s’en passent : gousset --help</translation>
  </message>
  <message>
   <location filename="../../core/commands/display.py" />
   <source>There is no display to open the window on. Start Gousset from a desktop session, or use the commands, which need none: gousset --help</source>
   <translation>Il n’y a pas d’écran où ouvrir la fenêtre. Lancez Gousset depuis une session graphique, ou utilisez les commandes, qui s’en passent : gousset --help</translation>
  </message>
  <message>
   <location filename="../../core/commands/examples.py" />
   <source>Kept {path}, which was changed. Add --force to replace it.</source>
   <translation>{path} a été modifié et reste tel quel. Ajoutez --force pour le remplacer.</translation>
  </message>
  <message>
   <location filename="../../core/commands/examples.py" />
   <source>replace files that differ from the examples</source>
   <translation>remplace les fichiers qui diffèrent des exemples</translation>
  </message>
  <message>
   <location filename="../../core/commands/examples.py" />
   <source>the folder to copy them to</source>
   <translation>le dossier où les copier</translation>
  </message>
  <message>
   <location filename="../../core/commands/export.py" />
   <source>--r12 goes with --cut-files</source>
   <translation>--r12 accompagne --cut-files</translation>
  </message>
  <message>
   <location filename="../../core/commands/export.py" />
   <source>Removed {path}, which was out of date</source>
   <translation>{path} n’était plus à jour : supprimé</translation>
  </message>
  <message>
   <location filename="../../core/commands/export.py" />
   <source>name the file to write, as in -o plan.pdf</source>
   <translation>indiquez le fichier à écrire, par exemple -o plan.pdf</translation>
  </message>
  <message>
   <location filename="../../core/commands/export.py" />
   <source>the plan (.dxf, .pdf, .svg) or the drill list (.csv)</source>
   <translation>le plan (.dxf, .pdf, .svg) ou la liste de perçage (.csv)</translation>
  </message>
  <message>
   <location filename="../../core/commands/export.py" />
   <source>the size of the sheets</source>
   <translation>le format des feuilles</translation>
  </message>
  <message>
   <location filename="../../core/commands/export.py" />
   <source>write one bare DXF per part in DIR</source>
   <translation>écrit dans DIR un DXF nu par pièce</translation>
  </message>
  <message>
   <location filename="../../core/commands/export.py" />
   <source>write the 1:1 paper template (.pdf) instead of the plan</source>
   <translation>écrit le gabarit papier à l’échelle 1:1 (.pdf) au lieu du plan</translation>
  </message>
  <message>
   <location filename="../../core/commands/export.py" />
   <source>write the cut files as DXF R12</source>
   <translation>écrit les fichiers de découpe en DXF R12</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>0, II, IIIa, IIIb or IV</source>
   <translation>0, II, IIIa, IIIb ou IV</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>2 by default</source>
   <translation>2 par défaut</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>above the ground, for the wind</source>
   <translation>au-dessus du sol, pour le vent</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>between the supports, such as 9m</source>
   <translation>entre appuis, par exemple 9m</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>comes from the drawing</source>
   <translation>vient du dessin</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>exists: add --force to replace it</source>
   <translation>existe déjà : ajoutez --force pour le remplacer</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>is in mm unless it has a unit: write {span}m</source>
   <translation>est en mm, faute d’unité : écrivez {span}m</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>its weight on the slope, in kN/m²</source>
   <translation>son poids suivant le rampant, en kN/m²</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>its weight, in kN/m²</source>
   <translation>son poids, en kN/m²</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>of a portal's eaves, or of a Warren truss at its ends</source>
   <translation>d’un portique à l’égout, ou d’une poutre Warren à ses extrémités</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>of the drawing, if it states none or the wrong one</source>
   <translation>du dessin, s’il n’en indique pas ou en indique une fausse</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>of the roof, such as 35 or 70%</source>
   <translation>de la toiture, par exemple 35 ou 70%</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>of the site, in m</source>
   <translation>du site, en m</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>of the truss</source>
   <translation>de la ferme</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>of the trusses, such as 1.2m</source>
   <translation>des fermes, par exemple 1.2m</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>of trusses</source>
   <translation>de fermes</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>replace the file if it exists</source>
   <translation>remplace le fichier s’il existe</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>the French zone, 1 to 4, or q_p with its unit, such as 0.8kN/m2</source>
   <translation>la zone française, de 1 à 4, ou q_p avec son unité, par exemple 0.8kN/m2</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>the French zone, A1 to E, or s_k in kN/m²</source>
   <translation>la zone française, de A1 à E, ou s_k en kN/m²</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>the national annex</source>
   <translation>l’annexe nationale</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>the project file to write</source>
   <translation>le fichier de projet à écrire</translation>
  </message>
  <message>
   <location filename="../../core/commands/new.py" />
   <source>{kinds}; or a DXF drawing of the bars' axes</source>
   <translation>{kinds} ; ou un dessin DXF des axes des barres</translation>
  </message>
  <message>
   <location filename="../../core/commands/outline.py" />
   <source>Bridged with a straight line: {gap}.</source>
   <translation>Refermé par un segment : {gap}.</translation>
  </message>
  <message>
   <location filename="../../core/commands/outline.py" />
   <source>The file states no unit, so it is read in mm. Change that with --unit.</source>
   <translation>Le fichier ne déclare pas d’unité : il est lu en mm. Changez-la avec --unit.</translation>
  </message>
  <message>
   <location filename="../../core/commands/outline.py" />
   <source>The first, for a project file:</source>
   <translation>Le premier, pour un fichier de projet :</translation>
  </message>
  <message>
   <location filename="../../core/commands/outline.py" />
   <source>Unit: {unit}</source>
   <translation>Unité : {unit}</translation>
  </message>
  <message>
   <location filename="../../core/commands/outline.py" />
   <source>bridge the gaps in a contour</source>
   <translation>refermer les interruptions d’un contour</translation>
  </message>
  <message>
   <location filename="../../core/commands/outline.py" />
   <source>print the outlines as JSON</source>
   <translation>afficher les contours en JSON</translation>
  </message>
  <message>
   <location filename="../../core/commands/outline.py" />
   <source>read in {unit}</source>
   <translation>lu en {unit}</translation>
  </message>
  <message>
   <location filename="../../core/commands/outline.py" />
   <source>the DXF drawing</source>
   <translation>le dessin DXF</translation>
  </message>
  <message>
   <location filename="../../core/commands/outline.py" />
   <source>the unit that it is drawn in, whatever it states</source>
   <translation>l’unité du dessin, quelle que soit celle qu’il déclare</translation>
  </message>
  <message>
   <location filename="../../core/commands/outline.py" />
   <source>{gap}; add --close-gaps to bridge them</source>
   <translation>{gap} ; ajoutez --close-gaps pour les refermer</translation>
  </message>
  <message>
   <location filename="../../core/commands/pack.py" />
   <source>give a length and a width, as in 2500x1250</source>
   <translation>donnez une longueur et une largeur, comme 2500x1250</translation>
  </message>
  <message>
   <location filename="../../core/commands/pack.py" />
   <source>replace files of the same name that Gousset did not write</source>
   <translation>remplace les fichiers de même nom que Gousset n’a pas écrits</translation>
  </message>
  <message>
   <location filename="../../core/commands/pack.py" />
   <source>the full note instead of the short one</source>
   <translation>la note complète au lieu de la note courte</translation>
  </message>
  <message>
   <location filename="../../core/commands/pack.py" />
   <source>the pack's folder</source>
   <translation>le répertoire du dossier d’atelier</translation>
  </message>
  <message>
   <location filename="../../core/commands/pack.py" />
   <source>the paper of the plans</source>
   <translation>le format de papier des plans</translation>
  </message>
  <message>
   <location filename="../../core/commands/pack.py" />
   <source>the sheets that gussets are sawn from, grain first (default: 2500x1250)</source>
   <translation>les panneaux où débiter les goussets, sens du fil en premier (par défaut : 2500x1250)</translation>
  </message>
  <message>
   <location filename="../../core/commands/pack.py" />
   <source>the width of a saw cut (default: 4)</source>
   <translation>la largeur d’un trait de scie (par défaut : 4)</translation>
  </message>
  <message>
   <location filename="../../core/commands/pack.py" />
   <source>{cause}. Move them away, or add --overwrite</source>
   <translation>{cause}. Déplacez-les, ou ajoutez --overwrite</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/console.py" />
   <source>{done} of {total}</source>
   <translation>{done} sur {total}</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/result_text.py" />
   <source>Bearing face</source>
   <translation>Face d’appui</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/result_text.py" />
   <source>Count</source>
   <translation>Nombre</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/result_text.py" />
   <source>Fastener</source>
   <translation>Organe</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/result_text.py" />
   <source>Greatest force</source>
   <translation>Effort maximal</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/result_text.py" />
   <source>Group</source>
   <translation>Groupe</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/result_text.py" />
   <source>Load case</source>
   <translation>Cas de charge</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/result_text.py" />
   <source>Mode</source>
   <translation>Mode</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/result_text.py" />
   <source>Notes</source>
   <translation>Remarques</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/result_text.py" />
   <source>Reaction</source>
   <translation>Réaction</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/result_text.py" />
   <source>Rows</source>
   <translation>Files</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/result_text.py" />
   <source>Stiffness</source>
   <translation>Rigidité</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/result_text.py" />
   <source>Warnings</source>
   <translation>Avertissements</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/result_text.py" />
   <source>always open</source>
   <translation>toujours ouverte</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/result_text.py" />
   <source>hold-down force</source>
   <translation>effort d’ancrage</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/result_text.py" />
   <source>ok</source>
   <translation>ok</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/result_text.py" />
   <source>{face} of "{member}" on "{host}"</source>
   <translation>{face} de « {member} » sur « {host} »</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/result_text.py" />
   <source>{name}: {verdict}, utilisation {utilisation} ({check})</source>
   <translation>{name} : {verdict}, taux de travail {utilisation} ({check})</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/truss_text.py" />
   <source>Action</source>
   <translation>Action</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/truss_text.py" />
   <source>Advice</source>
   <translation>Conseils</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/truss_text.py" />
   <source>Bar</source>
   <translation>Barre</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/truss_text.py" />
   <source>Cross-section</source>
   <translation>Section</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/truss_text.py" />
   <source>Duration</source>
   <translation>Durée</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/truss_text.py" />
   <source>Grade</source>
   <translation>Classe</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/truss_text.py" />
   <source>Held sideways every (mm)</source>
   <translation>Entraxe des maintiens (mm)</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/truss_text.py" />
   <source>Least and greatest of {count} service combinations</source>
   <translation>Valeurs extrêmes sur {count} combinaisons ELS</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/truss_text.py" />
   <source>Least and greatest of {count} ultimate combinations</source>
   <translation>Valeurs extrêmes sur {count} combinaisons ELU</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/truss_text.py" />
   <source>Loads: check that they are those of your roof</source>
   <translation>Charges : vérifiez que ce sont celles de votre toiture</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/truss_text.py" />
   <source>Node</source>
   <translation>Nœud</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/truss_text.py" />
   <source>Nodes</source>
   <translation>Nœuds</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/truss_text.py" />
   <source>Roofing {roofing} kN/m², purlins {purlins} kN/m², ceiling {ceiling} kN/m²</source>
   <translation>Couverture {roofing} kN/m², pannes {purlins} kN/m², plafond {ceiling} kN/m²</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/truss_text.py" />
   <source>Snow zone {zone}, at an altitude of {altitude} m</source>
   <translation>Zone de neige {zone}, à {altitude} m d’altitude</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/truss_text.py" />
   <source>Support</source>
   <translation>Appui</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/truss_text.py" />
   <source>Truss "{name}"</source>
   <translation>Ferme « {name} »</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/truss_text.py" />
   <source>Trusses {spacing} mm apart</source>
   <translation>Entraxe des fermes : {spacing} mm</translation>
  </message>
  <message>
   <location filename="../../core/commands/printing/truss_text.py" />
   <source>Wind zone {zone}, terrain {terrain}, ridge {height:.1f} m above the ground</source>
   <translation>Zone de vent {zone}, terrain {terrain}, faîtage à {height:.1f} m du sol</translation>
  </message>
  <message>
   <location filename="../../core/commands/report.py" />
   <source>"{name}" is not simulated: {cause}</source>
   <translation>« {name} » n’est pas simulé : {cause}</translation>
  </message>
  <message>
   <location filename="../../core/commands/report.py" />
   <source>include each joint's nonlinear response</source>
   <translation>inclut la réponse non linéaire de chaque assemblage</translation>
  </message>
  <message>
   <location filename="../../core/commands/report.py" />
   <source>keep each joint to three pages at most</source>
   <translation>limiter chaque assemblage à trois pages</translation>
  </message>
  <message>
   <location filename="../../core/commands/report.py" />
   <source>the calculation note (.pdf, .html)</source>
   <translation>la note de calcul (.pdf, .html)</translation>
  </message>
  <message>
   <location filename="../../core/commands/simulate.py" />
   <source>"{name}" awaited sizing, so it was sized first.</source>
   <translation>« {name} » restait à dimensionner : il l’a d’abord été.</translation>
  </message>
  <message>
   <location filename="../../core/commands/simulate.py" />
   <source>--diameter and --thickness go with --curve</source>
   <translation>--diameter et --thickness s’emploient avec --curve</translation>
  </message>
  <message>
   <location filename="../../core/commands/simulate.py" />
   <source>Embedment test</source>
   <translation>Essai d’enfoncement</translation>
  </message>
  <message>
   <location filename="../../core/commands/simulate.py" />
   <source>a CSV file for the curves</source>
   <translation>un fichier CSV pour les courbes</translation>
  </message>
  <message>
   <location filename="../../core/commands/simulate.py" />
   <source>a test curve, whose parameters replace those along the grain</source>
   <translation>une courbe d’essai, dont les paramètres remplacent ceux dans le fil du bois</translation>
  </message>
  <message>
   <location filename="../../core/commands/simulate.py" />
   <source>embedment test</source>
   <translation>essai d’enfoncement</translation>
  </message>
  <message>
   <location filename="../../core/commands/simulate.py" />
   <source>joint "{name}"</source>
   <translation>assemblage « {name} »</translation>
  </message>
  <message>
   <location filename="../../core/commands/simulate.py" />
   <source>of its dowel (default: the joint's)</source>
   <translation>de sa broche (par défaut : celui de l’assemblage)</translation>
  </message>
  <message>
   <location filename="../../core/commands/simulate.py" />
   <source>of its specimen, if it gives forces</source>
   <translation>de son éprouvette, si elle donne des efforts</translation>
  </message>
  <message>
   <location filename="../../core/commands/simulate.py" />
   <source>print the curves as JSON</source>
   <translation>affiche les courbes en JSON</translation>
  </message>
  <message>
   <location filename="../../core/commands/size.py" />
   <source>--sections also enlarges the bars.</source>
   <translation>--sections agrandit aussi les barres.</translation>
  </message>
  <message>
   <location filename="../../core/commands/size.py" />
   <source>No group awaits sizing. --all lays out those that are not locked.</source>
   <translation>Aucun groupe n’attend d’être dimensionné. --all reprend ceux qui ne sont pas verrouillés.</translation>
  </message>
  <message>
   <location filename="../../core/commands/size.py" />
   <source>Remarks</source>
   <translation>Remarques</translation>
  </message>
  <message>
   <location filename="../../core/commands/size.py" />
   <source>a search (the default), or the FCBA guide's simplified method</source>
   <translation>une recherche (par défaut), ou la méthode simplifiée du guide FCBA</translation>
  </message>
  <message>
   <location filename="../../core/commands/size.py" />
   <source>also enlarge a truss's bars where they must be</source>
   <translation>augmente aussi la section des barres d’une ferme là où il le faut</translation>
  </message>
  <message>
   <location filename="../../core/commands/size.py" />
   <source>lay out every group again, unless it is locked</source>
   <translation>redimensionne tous les groupes non verrouillés</translation>
  </message>
  <message>
   <location filename="../../core/commands/size.py" />
   <source>plain layouts with a reserve, or the fewest fasteners (default: the file's)</source>
   <translation>des dispositions simples avec une réserve, ou le moins d’organes possible (par défaut : le choix du fichier)</translation>
  </message>
  <message>
   <location filename="../../core/commands/size.py" />
   <source>{name}: no layout was found, so the joint stays as it was</source>
   <translation>{name} : aucune disposition ne convient, l’assemblage reste donc tel quel</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/actions/snow.py" />
   <source>Altitude</source>
   <translation>Altitude</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/actions/snow.py" />
   <source>Snow on the ground</source>
   <translation>Neige au sol</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/actions/snow.py" />
   <source>Snow zone {zone}, up to 200 m</source>
   <translation>Zone de neige {zone}, jusqu’à 200 m</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/actions/snow.py" />
   <source>the snow zones stop at {limit:.0f} m: give s_k</source>
   <translation>les zones de neige s’arrêtent à {limit:.0f} m : donnez s_k</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/actions/wind.py" />
   <source>Basic velocity, wind zone {zone}</source>
   <translation>Vitesse de référence, zone de vent {zone}</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/actions/wind.py" />
   <source>Density of the air</source>
   <translation>Masse volumique de l’air</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/actions/wind.py" />
   <source>Height, and at least z_min</source>
   <translation>Hauteur, et au moins z_min</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/actions/wind.py" />
   <source>Mean velocity</source>
   <translation>Vitesse moyenne</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/actions/wind.py" />
   <source>Peak velocity pressure</source>
   <translation>Pression dynamique de pointe</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/actions/wind.py" />
   <source>Roughness length, terrain {terrain}</source>
   <translation>Longueur de rugosité, terrain {terrain}</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/actions/wind.py" />
   <source>Terrain factor</source>
   <translation>Facteur de terrain</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/actions/wind.py" />
   <source>Turbulence</source>
   <translation>Intensité de turbulence</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/actions/wind.py" />
   <source>Turbulence factor</source>
   <translation>Coefficient de turbulence</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/buckling.py" />
   <source>Reduction for buckling</source>
   <translation>Coefficient de flambement</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/buckling.py" />
   <source>Relative slenderness</source>
   <translation>Élancement relatif</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/buckling.py" />
   <source>Term of the buckling curve</source>
   <translation>Terme de la courbe de flambement</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/buckling.py" />
   <source>Thickness of one plate</source>
   <translation>Épaisseur d’une plaque</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/distances.py" />
   <source>Angle of the force</source>
   <translation>Angle de l’effort</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/effective_number.py" />
   <source>Effective number at that angle</source>
   <translation>Nombre efficace sous cet angle</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/effective_number.py" />
   <source>Effective number in LVL</source>
   <translation>Nombre efficace dans le LVL</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/effective_number.py" />
   <source>Exponent for the spacing</source>
   <translation>Exposant lié à l’espacement</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/effective_number.py" />
   <source>Lesser of the spacing and the loaded end</source>
   <translation>Minimum de l’espacement et de la distance à l’extrémité chargée</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/effective_number.py" />
   <source>Thinnest ply</source>
   <translation>Épaisseur de bois la plus faible</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/embedment.py" />
   <source>Embedment strength along the grain</source>
   <translation>Portance locale dans le fil du bois</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/embedment.py" />
   <source>Embedment strength in {material}</source>
   <translation>Portance locale : {material}</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/embedment.py" />
   <source>Factor across the grain</source>
   <translation>Coefficient en travers du fil</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/embedment.py" />
   <source>Reduction in the edge face of LVL-C</source>
   <translation>Réduction sur le chant du LVL-C</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/johansen.py" />
   <source>Mode ({letter})</source>
   <translation>Mode ({letter})</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/johansen.py" />
   <source>Mode ({letter}), without the rope effect</source>
   <translation>Mode ({letter}), sans effet de corde</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/lateral.py" />
   <source>Bearing length in {material}</source>
   <translation>Longueur d’appui : {material}</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/lateral.py" />
   <source>Characteristic capacity per shear plane</source>
   <translation>Résistance caractéristique par plan de cisaillement</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/lateral.py" />
   <source>Ratio of the embedment strengths</source>
   <translation>Rapport des portances locales</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/lateral.py" />
   <source>Share of a thick plate</source>
   <translation>Part de plaque épaisse</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/lateral.py" />
   <source>Share of the outer planes</source>
   <translation>Part des plans extérieurs</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/shank.py" />
   <source>Diameter of the steel section</source>
   <translation>Diamètre de la section d’acier</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/shank.py" />
   <source>Effective diameter</source>
   <translation>Diamètre efficace</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/shank.py" />
   <source>Least section of the fastener</source>
   <translation>Plus petite section de l’organe</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/shank.py" />
   <source>Root diameter of the thread</source>
   <translation>Diamètre à fond de filet</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/shank.py" />
   <source>Tensile strength of the steel</source>
   <translation>Résistance en traction de l’acier</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/shank.py" />
   <source>Yield moment</source>
   <translation>Moment d’écoulement plastique</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/shank.py" />
   <source>Yield moment, declared</source>
   <translation>Moment d’écoulement plastique déclaré</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/stiffness.py" />
   <source>Depth at a third of the span</source>
   <translation>Hauteur au tiers de la portée</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/stiffness.py" />
   <source>Mean density</source>
   <translation>Masse volumique moyenne</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/stiffness.py" />
   <source>Mean modulus of elasticity</source>
   <translation>Module d’élasticité moyen</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/stiffness.py" />
   <source>Relative stiffness</source>
   <translation>Rigidité relative</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/stiffness.py" />
   <source>Slip modulus per shear plane</source>
   <translation>Module de glissement par plan de cisaillement</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/stiffness.py" />
   <source>Span of the member</source>
   <translation>Portée de la barre</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/stiffness.py" />
   <source>fixed</source>
   <translation>encastré</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/stiffness.py" />
   <source>pinned</source>
   <translation>articulé</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/stiffness.py" />
   <source>semi-rigid</source>
   <translation>semi-rigide</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Axial capacity</source>
   <translation>Capacité axiale</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Bearing under the washer</source>
   <translation>Appui sous la rondelle</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Compressive strength under the washer</source>
   <translation>Résistance en compression sous la rondelle</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Density of the declared values</source>
   <translation>Masse volumique des valeurs déclarées</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Density on the point side</source>
   <translation>Masse volumique côté pointe</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Density under the head</source>
   <translation>Masse volumique sous la tête</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Head pull-through</source>
   <translation>Traversée de tête</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Head pull-through: no value applies</source>
   <translation>Traversée de tête : aucune valeur applicable</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Inner diameter of the washer</source>
   <translation>Diamètre intérieur de la rondelle</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Length that grips on the point side</source>
   <translation>Longueur d’ancrage côté pointe</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Outer diameter of the washer</source>
   <translation>Diamètre extérieur de la rondelle</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Plate as a washer: min(12t, 4d)</source>
   <translation>Plaque faisant rondelle : min(12t ; 4d)</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Pull-through strength</source>
   <translation>Résistance à la traversée de tête</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Pull-through strength, declared</source>
   <translation>Résistance déclarée à la traversée de tête</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Reduction for a short penetration</source>
   <translation>Réduction pour faible pénétration</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Tensile capacity</source>
   <translation>Capacité en traction</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Tensile capacity, declared</source>
   <translation>Capacité en traction déclarée</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Thickness under the head</source>
   <translation>Épaisseur sous la tête</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Thread on the point side</source>
   <translation>Filetage côté pointe</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Withdrawal</source>
   <translation>Arrachement</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Withdrawal strength in {material}</source>
   <translation>Résistance à l’arrachement : {material}</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Withdrawal strength, declared</source>
   <translation>Résistance déclarée à l’arrachement</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/fasteners/withdrawal.py" />
   <source>Withdrawal: no value applies</source>
   <translation>Arrachement : aucune valeur applicable</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/panels.py" />
   <source>By Hankinson's formula</source>
   <translation>Selon la formule de Hankinson</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/panels.py" />
   <source>By Norris's interaction</source>
   <translation>Selon l’interaction de Norris</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/panels.py" />
   <source>Compressive strength at that angle</source>
   <translation>Résistance en compression sous cet angle</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/panels.py" />
   <source>Fifth-percentile modulus at that angle</source>
   <translation>Module au fractile de 5 % sous cet angle</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/panels.py" />
   <source>Lower tensile strength</source>
   <translation>Plus faible résistance en traction</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/panels.py" />
   <source>Mean modulus across the grain</source>
   <translation>Module moyen perpendiculaire au fil</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/panels.py" />
   <source>Mean modulus along the grain</source>
   <translation>Module moyen parallèle au fil</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/panels.py" />
   <source>Mean shear modulus</source>
   <translation>Module de cisaillement moyen</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/panels.py" />
   <source>Net area in shear</source>
   <translation>Aire nette cisaillée</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/panels.py" />
   <source>Net area in tension</source>
   <translation>Aire nette tendue</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/panels.py" />
   <source>Resistance of one block</source>
   <translation>Résistance d’un bloc</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/panels.py" />
   <source>Shear strength at that angle</source>
   <translation>Résistance au cisaillement sous cet angle</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/panels.py" />
   <source>Strength across the grain</source>
   <translation>Résistance en travers du fil</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/panels.py" />
   <source>Strength along the grain</source>
   <translation>Résistance suivant le fil</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/panels.py" />
   <source>Strength in buckling</source>
   <translation>Résistance au flambement</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/panels.py" />
   <source>Tensile strength at that angle</source>
   <translation>Résistance en traction sous cet angle</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/holes.py" />
   <source>1 under a centred force, else 0.5</source>
   <translation>1 sous un effort centré, sinon 0,5</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/holes.py" />
   <source>Area of the plain shank</source>
   <translation>Aire de la tige lisse</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/holes.py" />
   <source>Bearing resistance</source>
   <translation>Résistance en pression diamétrale</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/holes.py" />
   <source>Block tearing resistance</source>
   <translation>Résistance au cisaillement de bloc</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/holes.py" />
   <source>Diameter of the plain shank</source>
   <translation>Diamètre de la tige lisse</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/holes.py" />
   <source>Factor across the force</source>
   <translation>Coefficient en travers de l’effort</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/holes.py" />
   <source>Factor along the force</source>
   <translation>Coefficient suivant l’effort</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/holes.py" />
   <source>For an oversize hole</source>
   <translation>Pour un trou surdimensionné</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/holes.py" />
   <source>Shear resistance</source>
   <translation>Résistance au cisaillement</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/holes.py" />
   <source>Thickness of all the plates</source>
   <translation>Épaisseur de toutes les plaques</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/holes.py" />
   <source>To the edge ahead</source>
   <translation>Jusqu’au bord, dans le sens de l’effort</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/holes.py" />
   <source>To the edge beside</source>
   <translation>Jusqu’au bord latéral</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/holes.py" />
   <source>To the hole ahead</source>
   <translation>Jusqu’au trou suivant, dans le sens de l’effort</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/holes.py" />
   <source>To the hole beside</source>
   <translation>Jusqu’au trou voisin, en travers de l’effort</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/pins.py" />
   <source>Bending resistance</source>
   <translation>Résistance à la flexion</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/pins.py" />
   <source>Diameter of the pin</source>
   <translation>Diamètre de l’axe</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/pins.py" />
   <source>Least steel round the hole</source>
   <translation>Pince minimale autour du trou</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/pins.py" />
   <source>Moment in the pin</source>
   <translation>Moment dans l’axe</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/pins.py" />
   <source>Number of plates</source>
   <translation>Nombre de plaques</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/pins.py" />
   <source>Play between a plate and its cheek</source>
   <translation>Jeu entre une plaque et sa joue</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/pins.py" />
   <source>Shear planes of the pin</source>
   <translation>Plans de cisaillement de l’axe</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/pins.py" />
   <source>Tensile strength of the pin</source>
   <translation>Résistance à la traction de l’axe</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/pins.py" />
   <source>Yield strength of the pin</source>
   <translation>Limite d’élasticité de l’axe</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/sections.py" />
   <source>Modulus of elasticity</source>
   <translation>Module d’élasticité</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/sections.py" />
   <source>Plastic shear resistance of the gross section</source>
   <translation>Résistance plastique au cisaillement de la section brute</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/sections.py" />
   <source>Shear resistance of the net section</source>
   <translation>Résistance au cisaillement de la section nette</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/sections.py" />
   <source>Yield strength of the plate</source>
   <translation>Limite d’élasticité de la plaque</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/strength.py" />
   <source>Tensile strength of the plate</source>
   <translation>Résistance en traction de la plaque</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/welds.py" />
   <source>Correlation factor</source>
   <translation>Facteur de corrélation</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/welds.py" />
   <source>Design shear strength of the weld</source>
   <translation>Résistance de calcul au cisaillement de la soudure</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/welds.py" />
   <source>For a long weld</source>
   <translation>Pour une soudure longue</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/welds.py" />
   <source>Force along the weld</source>
   <translation>Effort parallèle à la soudure</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/welds.py" />
   <source>Force per unit length</source>
   <translation>Effort par unité de longueur</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/welds.py" />
   <source>Force square to the weld</source>
   <translation>Effort perpendiculaire à la soudure</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/welds.py" />
   <source>Length of the weld</source>
   <translation>Longueur de la soudure</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/steel/welds.py" />
   <source>Moment about the weld's middle</source>
   <translation>Moment au milieu de la soudure</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/bearing.py" />
   <source>Angle between the pressure and the grain</source>
   <translation>Angle entre la pression et le fil</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/bearing.py" />
   <source>Bearing strength</source>
   <translation>Résistance en compression oblique</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/bearing.py" />
   <source>Compressive strength across the grain</source>
   <translation>Résistance en compression transversale</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/bearing.py" />
   <source>Factor for bearing across the grain</source>
   <translation>Coefficient de compression transversale</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/blocks.py" />
   <source>Depth of the plug</source>
   <translation>Profondeur du bloc arraché</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/blocks.py" />
   <source>Depth of the plug in mode ({letter})</source>
   <translation>Profondeur du bloc en mode ({letter})</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/blocks.py" />
   <source>Flatwise shear strength</source>
   <translation>Résistance au cisaillement à plat</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/blocks.py" />
   <source>From the end to the farthest fastener</source>
   <translation>De l’extrémité à l’organe le plus éloigné</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/blocks.py" />
   <source>Net length of its two sides</source>
   <translation>Longueur nette de ses deux flancs</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/blocks.py" />
   <source>Net width of the block</source>
   <translation>Largeur nette du bloc</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/blocks.py" />
   <source>Plug shear at one plane</source>
   <translation>Arrachement de bloc sur un plan</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/blocks.py" />
   <source>Thickness of the block</source>
   <translation>Épaisseur du bloc</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/sections.py" />
   <source>Depth factor</source>
   <translation>Coefficient de hauteur</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/sections.py" />
   <source>Factor for the notch</source>
   <translation>Coefficient d’entaille</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/sections.py" />
   <source>Factor of the material for notches</source>
   <translation>Coefficient du matériau pour les entailles</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/sections.py" />
   <source>Share of the depth that is left</source>
   <translation>Part de la hauteur qui reste</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/sections.py" />
   <source>Slope of the notch, as run over rise</source>
   <translation>Pente de l’entaille, en longueur sur hauteur</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/splitting.py" />
   <source>Share of the depth that is held</source>
   <translation>Part de la hauteur qui est tenue</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/splitting.py" />
   <source>Share of the force that opens the crack</source>
   <translation>Part de l’effort qui ouvre la fente</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/splitting.py" />
   <source>Splitting capacity</source>
   <translation>Résistance au fendage</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/splitting.py" />
   <source>Thickness of timber that the fasteners reach</source>
   <translation>Épaisseur de bois que les organes atteignent</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/stability.py" />
   <source>Critical bending stress</source>
   <translation>Contrainte critique de flexion</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/stability.py" />
   <source>Effective length</source>
   <translation>Longueur efficace</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/stability.py" />
   <source>Factor for lateral buckling</source>
   <translation>Coefficient de déversement</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/stability.py" />
   <source>Fifth-percentile shear modulus</source>
   <translation>Module de cisaillement au fractile de 5 %</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/steps.py" />
   <source>Angle between the two members</source>
   <translation>Angle entre les deux barres</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/steps.py" />
   <source>Deepest notch allowed</source>
   <translation>Profondeur d’entaille maximale</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/steps.py" />
   <source>Length that resists shear</source>
   <translation>Longueur qui résiste au cisaillement</translation>
  </message>
  <message>
   <location filename="../../core/eurocode/timber/steps.py" />
   <source>Timber in front of the notch</source>
   <translation>Longueur du talon</translation>
  </message>
  <message>
   <location filename="../../core/files/atomic.py" />
   <source>a file of that name is in the way</source>
   <translation>un fichier porte déjà ce nom</translation>
  </message>
  <message>
   <location filename="../../core/files/atomic.py" />
   <source>a path</source>
   <translation>un chemin de fichier</translation>
  </message>
  <message>
   <location filename="../../core/files/atomic.py" />
   <source>cannot be read: {reason}</source>
   <translation>lecture impossible : {reason}</translation>
  </message>
  <message>
   <location filename="../../core/files/atomic.py" />
   <source>cannot be written: {reason}</source>
   <translation>écriture impossible : {reason}</translation>
  </message>
  <message>
   <location filename="../../core/files/atomic.py" />
   <source>is over the limit of {limit} MB</source>
   <translation>dépasse la limite de {limit} Mo</translation>
  </message>
  <message>
   <location filename="../../core/files/atomic.py" />
   <source>it is a folder</source>
   <translation>c’est un dossier</translation>
  </message>
  <message>
   <location filename="../../core/files/atomic.py" />
   <source>must be {wanted}, not {given}</source>
   <translation>doit être {wanted}, et non {given}</translation>
  </message>
  <message>
   <location filename="../../core/files/atomic.py" />
   <source>permission is denied, or another program holds the file open</source>
   <translation>l’accès est refusé, ou un autre programme tient le fichier ouvert</translation>
  </message>
  <message>
   <location filename="../../core/files/atomic.py" />
   <source>the disk is full</source>
   <translation>le disque est plein</translation>
  </message>
  <message>
   <location filename="../../core/files/atomic.py" />
   <source>the disk is read-only</source>
   <translation>le disque est en lecture seule</translation>
  </message>
  <message>
   <location filename="../../core/files/atomic.py" />
   <source>the name is too long</source>
   <translation>le nom est trop long</translation>
  </message>
  <message>
   <location filename="../../core/files/atomic.py" />
   <source>the name must end in {endings}</source>
   <translation>le nom doit se terminer par {endings}</translation>
  </message>
  <message>
   <location filename="../../core/files/atomic.py" />
   <source>there is no such file or folder</source>
   <translation>ce fichier ou ce dossier n’existe pas</translation>
  </message>
  <message>
   <location filename="../../core/files/decoding.py" />
   <source>is damaged, or is not a text file</source>
   <translation>est endommagé, ou n’est pas un fichier texte</translation>
  </message>
  <message>
   <location filename="../../core/files/decoding.py" />
   <source>is not in a western encoding: save it as UTF-8</source>
   <translation>n’est pas dans un encodage occidental : enregistrez-le en UTF-8</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/corners.py" />
   <source>has over {limit} corners</source>
   <translation>a plus de {limit} sommets</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/corners.py" />
   <source>holds too much: copy the part to a drawing of its own</source>
   <translation>est trop chargé : copiez la pièce dans un dessin à part</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/drawing.py" />
   <source>Hidden or frozen objects left out: {count}.</source>
   <translation>Objets masqués ou gelés écartés : {count}.</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/drawing.py" />
   <source>These cannot be read, and are left out: {names}.</source>
   <translation>Objets illisibles, donc écartés : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/drawing.py" />
   <source>the block "{name}" holds itself</source>
   <translation>le bloc « {name} » se contient lui-même</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/dxf.py" />
   <source>Another closed shape meets its edge, and is not cut out of it.</source>
   <translation>Une autre forme fermée touche son bord, et n’y est pas découpée.</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/dxf.py" />
   <source>Dashed lines left out: {count}.</source>
   <translation>Traits interrompus écartés : {count}.</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/dxf.py" />
   <source>Fastener holes left out, up to 40 mm across: {count}.</source>
   <translation>Perçages écartés, jusqu’à 40 mm de diamètre : {count}.</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/dxf.py" />
   <source>Its lines overlap or run past its corners: check its shape.</source>
   <translation>Ses traits se chevauchent ou dépassent de ses angles : vérifiez sa forme.</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/dxf.py" />
   <source>Lines that are part of no contour: {count}.</source>
   <translation>Traits qui n’appartiennent à aucun contour : {count}.</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/dxf.py" />
   <source>That is an unusual size for a part: check the unit.</source>
   <translation>Cette taille est inhabituelle pour une pièce : vérifiez l’unité.</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/dxf.py" />
   <source>Too many lines cross to tell whether the loose ones enclose anything.</source>
   <translation>Trop de traits se croisent pour savoir si les traits libres forment un contour.</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/dxf.py" />
   <source>a contour does not close: a line ends freely at ({x:.1f}; {y:.1f}) mm, {gap:.2f} mm from the next (gaps in all: {count})</source>
   <translation>un contour n’est pas fermé : un trait s’arrête en ({x:.1f} ; {y:.1f}) mm, à {gap:.2f} mm du suivant (interruptions en tout : {count})</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/dxf.py" />
   <source>an opening crosses itself</source>
   <translation>une ouverture se recoupe elle-même</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/dxf.py" />
   <source>has over {limit} openings</source>
   <translation>a plus de {limit} ouvertures</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/dxf.py" />
   <source>holds no closed outline</source>
   <translation>ne contient aucun contour fermé</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/dxf.py" />
   <source>holds no closed outline: a line ends freely at ({x:.1f}; {y:.1f}) mm</source>
   <translation>ne contient aucun contour fermé : un trait s’arrête en ({x:.1f} ; {y:.1f}) mm</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/dxf.py" />
   <source>holds no closed outline: dashed lines are left out</source>
   <translation>ne contient aucun contour fermé : les traits interrompus sont écartés</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/dxf.py" />
   <source>holds too many crossing lines: draw the contour as a polyline</source>
   <translation>contient trop de traits qui se croisent : dessinez le contour en polyligne</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/dxf.py" />
   <source>the contour of {w:g} × {h:g} mm</source>
   <translation>le contour de {w:g} × {h:g} mm</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/dxf.py" />
   <source>{width:g} × {height:g} mm, {area:.0f} mm², openings: {count}, layer: {layer}</source>
   <translation>{width:g} × {height:g} mm, {area:.0f} mm², ouvertures : {count}, calque : {layer}</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/records.py" />
   <source>is a DWG drawing: save it as DXF</source>
   <translation>est un dessin DWG : enregistrez-le en DXF</translation>
  </message>
  <message>
   <location filename="../../core/files/outlines/records.py" />
   <source>is damaged, or is not a DXF file</source>
   <translation>est endommagé, ou n’est pas un fichier DXF</translation>
  </message>
  <message>
   <location filename="../../core/files/project/definitions.py" />
   <source>fastener "{name}"</source>
   <translation>organe « {name} »</translation>
  </message>
  <message>
   <location filename="../../core/files/project/definitions.py" />
   <source>material "{name}"</source>
   <translation>matériau « {name} »</translation>
  </message>
  <message>
   <location filename="../../core/files/project/joint_keys.py" />
   <source>give only one of points, grid and circles</source>
   <translation>ne donnez qu’une clé parmi points, grid et circles</translation>
  </message>
  <message>
   <location filename="../../core/files/project/joint_keys.py" />
   <source>goes with circles, or inside a grid</source>
   <translation>accompagne circles, ou se place dans grid</translation>
  </message>
  <message>
   <location filename="../../core/files/project/joint_keys.py" />
   <source>group {number}</source>
   <translation>groupe {number}</translation>
  </message>
  <message>
   <location filename="../../core/files/project/joint_keys.py" />
   <source>load "{name}"</source>
   <translation>cas de charge « {name} »</translation>
  </message>
  <message>
   <location filename="../../core/files/project/joint_keys.py" />
   <source>load {number}</source>
   <translation>cas de charge {number}</translation>
  </message>
  <message>
   <location filename="../../core/files/project/joint_keys.py" />
   <source>member "{name}"</source>
   <translation>barre « {name} »</translation>
  </message>
  <message>
   <location filename="../../core/files/project/joint_keys.py" />
   <source>member {number}</source>
   <translation>barre {number}</translation>
  </message>
  <message>
   <location filename="../../core/files/project/joint_keys.py" />
   <source>reinforcement {number}</source>
   <translation>renfort {number}</translation>
  </message>
  <message>
   <location filename="../../core/files/project/simulation_keys.py" />
   <source>lay-up {number}</source>
   <translation>composition {number}</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Apex</source>
   <translation>Faîtage</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Beam end</source>
   <translation>About de poutre</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Beam on a wall plate</source>
   <translation>Poutre sur platine murale</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Blank</source>
   <translation>Vierge</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Bolted twin tie</source>
   <translation>Entrait moisé boulonné</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Carpentry: housed apex</source>
   <translation>Charpente : tête de poinçon à emboîtements</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Carpentry: step joint</source>
   <translation>Charpente : embrèvement</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Carpentry: stepped heel</source>
   <translation>Charpente : pied de ferme embrevé</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Dowelled splice</source>
   <translation>Aboutage broché</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Heel</source>
   <translation>Pied de ferme</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Housed apex</source>
   <translation>Faîtage à emboîtements</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Joint</source>
   <translation>Assemblage</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>K node</source>
   <translation>Nœud en K</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>King-post truss: apex</source>
   <translation>Ferme latine : faîtage</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>King-post truss: heel</source>
   <translation>Ferme latine : pied de ferme</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Knee</source>
   <translation>Rein</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Knee, one circle</source>
   <translation>Rein, une couronne</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Knee, two circles</source>
   <translation>Rein, deux couronnes</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>LVL frame: ridge</source>
   <translation>Portique en LVL : faîtage</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>LVL ridge</source>
   <translation>Faîtage en LVL</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Pinned foot</source>
   <translation>Pied articulé</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Portal frame: knee</source>
   <translation>Portique : rein</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Post base</source>
   <translation>Pied de poteau</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Ridge</source>
   <translation>Faîtage</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Splice</source>
   <translation>Aboutage</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Steel plate: beam on a wall plate</source>
   <translation>Ferrure : poutre sur platine murale</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Steel plate: pinned foot</source>
   <translation>Ferrure : pied articulé</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Steel plate: post base</source>
   <translation>Ferrure : pied de poteau</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Step joint</source>
   <translation>Embrèvement</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Stepped heel</source>
   <translation>Pied embrevé</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Strut node</source>
   <translation>Nœud de contrefiches</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>T node</source>
   <translation>Nœud en T</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Tie: dowelled splice</source>
   <translation>Entrait : aboutage broché</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Tie: nailed splice</source>
   <translation>Entrait : aboutage cloué</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Truss: K node</source>
   <translation>Treillis : nœud en K</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Truss: T node</source>
   <translation>Treillis : nœud en T</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Truss: strut node</source>
   <translation>Ferme : nœud de contrefiches</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Truss: twin tie</source>
   <translation>Ferme : entrait moisé</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>Twin tie</source>
   <translation>Entrait moisé</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>ULS</source>
   <translation>ELU</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>beam</source>
   <translation>poutre</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>chord</source>
   <translation>membrure</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>column</source>
   <translation>poteau</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>dowel</source>
   <translation>broche</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>hanger</source>
   <translation>suspente</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>king post</source>
   <translation>poinçon</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>left diagonal</source>
   <translation>diagonale gauche</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>left rafter</source>
   <translation>arbalétrier gauche</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>left strut</source>
   <translation>contrefiche gauche</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>left tie</source>
   <translation>entrait gauche</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>nail</source>
   <translation>pointe</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>post</source>
   <translation>poteau</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>rafter</source>
   <translation>arbalétrier</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>right diagonal</source>
   <translation>diagonale droite</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>right rafter</source>
   <translation>arbalétrier droit</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>right strut</source>
   <translation>contrefiche droite</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>right tie</source>
   <translation>entrait droit</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>screw</source>
   <translation>vis</translation>
  </message>
  <message>
   <location filename="../../core/files/project/templates.py" />
   <source>tie</source>
   <translation>entrait</translation>
  </message>
  <message>
   <location filename="../../core/files/project/truss_keys.py" />
   <source>action "{name}"</source>
   <translation>action « {name} »</translation>
  </message>
  <message>
   <location filename="../../core/files/project/truss_keys.py" />
   <source>action {number}</source>
   <translation>action {number}</translation>
  </message>
  <message>
   <location filename="../../core/files/project/truss_keys.py" />
   <source>bar "{name}"</source>
   <translation>barre « {name} »</translation>
  </message>
  <message>
   <location filename="../../core/files/project/truss_keys.py" />
   <source>bar {number}</source>
   <translation>barre {number}</translation>
  </message>
  <message>
   <location filename="../../core/files/project/truss_keys.py" />
   <source>combination "{name}"</source>
   <translation>combinaison « {name} »</translation>
  </message>
  <message>
   <location filename="../../core/files/project/truss_keys.py" />
   <source>combination {number}</source>
   <translation>combinaison {number}</translation>
  </message>
  <message>
   <location filename="../../core/files/project/truss_keys.py" />
   <source>comes from the truss, and cannot be set in its joint</source>
   <translation>vient de la ferme, et ne peut pas être donné dans son assemblage</translation>
  </message>
  <message>
   <location filename="../../core/files/project/truss_keys.py" />
   <source>node "{name}"</source>
   <translation>nœud « {name} »</translation>
  </message>
  <message>
   <location filename="../../core/files/project/truss_keys.py" />
   <source>the truss has no support at this node</source>
   <translation>la ferme n’a pas d’appui à ce nœud</translation>
  </message>
  <message>
   <location filename="../../core/files/project/whole.py" />
   <source>is in format {version}, and this Gousset reads format {known}: update Gousset</source>
   <translation>est au format {version}, et ce Gousset lit le format {known} : mettez Gousset à jour</translation>
  </message>
  <message>
   <location filename="../../core/files/project/whole.py" />
   <source>is missing: give 1, 2 or 3, above the first table</source>
   <translation>manque : indiquez 1, 2 ou 3, avant la première table</translation>
  </message>
  <message>
   <location filename="../../core/files/project/whole.py" />
   <source>is not a Gousset project: it has no line "format = 2"</source>
   <translation>n’est pas un projet Gousset : il n’a pas de ligne « format = 2 »</translation>
  </message>
  <message>
   <location filename="../../core/files/project/whole.py" />
   <source>joint {number}</source>
   <translation>assemblage {number}</translation>
  </message>
  <message>
   <location filename="../../core/files/project/whole.py" />
   <source>there is no format {version}</source>
   <translation>le format {version} n’existe pas</translation>
  </message>
  <message>
   <location filename="../../core/files/project/whole.py" />
   <source>truss {number}</source>
   <translation>ferme {number}</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/cells.py" />
   <source>a quote is never closed</source>
   <translation>un guillemet n’est jamais refermé</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/cells.py" />
   <source>row {number}</source>
   <translation>ligne {number}</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/cells.py" />
   <source>row {number} has more cells than the headings: put decimal commas in quotes</source>
   <translation>la ligne {number} a plus de cellules que d’en-têtes : mettez les nombres à virgule entre guillemets</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/cells.py" />
   <source>separate the cells with tabs, semicolons or commas</source>
   <translation>séparez les cellules par des tabulations, des points-virgules ou des virgules</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/columns.py" />
   <source>M</source>
   <translation>M</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/columns.py" />
   <source>M out of plane</source>
   <translation>M hors plan</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/columns.py" />
   <source>N</source>
   <translation>N</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/columns.py" />
   <source>V</source>
   <translation>V</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/columns.py" />
   <source>V out of plane</source>
   <translation>V hors plan</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/columns.py" />
   <source>accidental</source>
   <translation>accidentelle</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/columns.py" />
   <source>bar/node/case</source>
   <translation>barre/nœud/cas</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/columns.py" />
   <source>combination</source>
   <translation>combinaison</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/columns.py" />
   <source>duration</source>
   <translation>durée</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/columns.py" />
   <source>ignored</source>
   <translation>ignorée</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/columns.py" />
   <source>joint</source>
   <translation>assemblage</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/columns.py" />
   <source>member</source>
   <translation>barre</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/columns.py" />
   <source>station</source>
   <translation>abscisse</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/columns.py" />
   <source>torsion</source>
   <translation>torsion</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/embedment_curves.py" />
   <source>"{text}" has a point, among decimal commas</source>
   <translation>« {text} » a un point, parmi des virgules décimales</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/embedment_curves.py" />
   <source>a curve of forces needs the specimen's thickness</source>
   <translation>une courbe d’efforts demande l’épaisseur de l’éprouvette</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/embedment_curves.py" />
   <source>columns "{first}" and "{second}" hold the same quantity: keep one</source>
   <translation>les colonnes « {first} » et « {second} » donnent la même grandeur : n’en gardez qu’une</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/embedment_curves.py" />
   <source>give its unit, as in "force [kN]"</source>
   <translation>donnez son unité, comme dans « effort [kN] »</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/embedment_curves.py" />
   <source>head two columns "displacement [mm]" and "stress [MPa]" or "force [kN]"</source>
   <translation>intitulez deux colonnes « déplacement [mm] » et « contrainte [MPa] » ou « effort [kN] »</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/embedment_curves.py" />
   <source>must not be empty</source>
   <translation>ne doit pas être vide</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/embedment_curves.py" />
   <source>needs at least {count} rows of numbers</source>
   <translation>il faut au moins {count} lignes de nombres</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/figures.py" />
   <source>"{text}" could be a decimal or thousands: choose the decimal mark (on the command line, --decimal point or --decimal comma)</source>
   <translation>« {text} » peut être un décimal ou des milliers : choisissez le séparateur décimal (en ligne de commande, --decimal point ou --decimal comma)</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/figures.py" />
   <source>column "{name}"</source>
   <translation>colonne « {name} »</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/figures.py" />
   <source>the cell's format says {own}, and its column {unit}: make them agree</source>
   <translation>le format de la cellule indique {own}, et sa colonne {unit} : mettez-les d’accord</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/joints/bars.py" />
   <source>No signs balance the bars of "{joint}". Add its support, its applied loads or a missing bar, or else choose a set of signs.</source>
   <translation>Aucun jeu de signes n’équilibre les barres de « {joint} ». Ajoutez son appui, ses charges appliquées ou une barre manquante, ou bien choisissez un jeu de signes.</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/joints/bars.py" />
   <source>The bars of "{joint}" balance with more than one set of signs: choose one.</source>
   <translation>Plusieurs jeux de signes équilibrent les barres de « {joint} » : choisissez-en un.</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/joints/bars.py" />
   <source>bar "{bar}" lacks a row at its end in some combinations, as in a table of extremes or an envelope: export each combination whole</source>
   <translation>la barre « {bar} » n’a pas de ligne à son extrémité dans certaines combinaisons, comme dans un tableau d’extrêmes ou une enveloppe : exportez chaque combinaison en entier</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/joints/bars.py" />
   <source>has only {count} sets of signs</source>
   <translation>n’a que {count} jeux de signes</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/joints/bars.py" />
   <source>row {number} already gives the forces of "{member}" in "{name}". If these are the largest and the least, export each combination whole instead</source>
   <translation>la ligne {number} donne déjà les efforts de « {member} » dans « {name} ». S’il s’agit du maximum et du minimum, exportez plutôt chaque combinaison en entier</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/joints/cases.py" />
   <source>"{joint}" is read with the first of {count} sets of signs for V and M, which all give the same checks. Import again if you change its layout.</source>
   <translation>« {joint} » est lu avec le premier de {count} jeux de signes pour V et M, qui donnent tous les mêmes vérifications. Importez à nouveau si vous changez sa disposition.</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/joints/cases.py" />
   <source>"{joint}" keeps its applied loads in: {names}.</source>
   <translation>« {joint} » garde ses charges appliquées dans : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/joints/cases.py" />
   <source>"{joint}" loses the applied loads of cases that are not in the table: {names}.</source>
   <translation>« {joint} » perd les charges appliquées des cas absents du tableau : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/joints/cases.py" />
   <source>"{member}" of "{joint}" has no row in "{name}", so carries nothing there.</source>
   <translation>« {member} » de « {joint} » n’a pas de ligne dans « {name} » : ses efforts y sont nuls.</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/joints/cases.py" />
   <source>"{name}" has no duration: give it one (on the command line, --duration short for all, or --duration "{name}=short")</source>
   <translation>« {name} » n’a pas de durée : donnez-la (en ligne de commande, --duration court pour toutes, ou --duration "{name}=court")</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/joints/cases.py" />
   <source>differs from row {number}, in the same combination "{name}"</source>
   <translation>diffère de la ligne {number}, dans la même combinaison « {name} »</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/joints/placing.py" />
   <source>"{name}" is linked to another name in the table</source>
   <translation>« {name} » est lié à un autre nom du tableau</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/joints/placing.py" />
   <source>Bars that are no member are left out: {names}.</source>
   <translation>Les barres étrangères aux assemblages sont écartées : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/joints/placing.py" />
   <source>Nodes that are no joint are left out: {names}.</source>
   <translation>Les nœuds sans assemblage sont écartés : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/joints/placing.py" />
   <source>bar "{bar}" meets the joint "{joint}": say which member it is (on the command line, --bar {bar}=MEMBER, or MEMBER:back for the −u side of a through member)</source>
   <translation>la barre « {bar} » arrive à l’assemblage « {joint} » : indiquez à quelle barre elle correspond (en ligne de commande, --bar {bar}=BARRE, ou BARRE:back pour le côté −u d’une barre continue)</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/joints/placing.py" />
   <source>none of its bars ({bars}) is a member: say which are (on the command line, --bar BAR=MEMBER)</source>
   <translation>aucune de ses barres ({bars}) n’est une barre de l’assemblage : indiquez lesquelles le sont (en ligne de commande, --bar NUMÉRO=BARRE)</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/joints/placing.py" />
   <source>none of its nodes ({nodes}) is a joint: say which is (on the command line, --node NODE=JOINT)</source>
   <translation>aucun de ses nœuds ({nodes}) n’est un assemblage : indiquez lequel l’est (en ligne de commande, --node NŒUD=ASSEMBLAGE)</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/joints/placing.py" />
   <source>several joints have a member "{name}": add a column "joint"</source>
   <translation>plusieurs assemblages ont une barre « {name} » : ajoutez une colonne « assemblage »</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/joints/signs.py" />
   <source>its bars can be read in too many ways: give each one's end, V and M in [joint.frame], or export the nodes too</source>
   <translation>ses barres se lisent de trop de façons : donnez end, V et M pour chacune dans [joint.frame], ou exportez aussi les nœuds</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/layout.py" />
   <source>column "{name}" has a sign in its heading, so it may be reversed or an envelope: give the forces with their own signs, under N, V or M</source>
   <translation>la colonne « {name} » a un signe dans son en-tête : elle peut être inversée, ou être une enveloppe. Donnez les efforts avec leur propre signe, sous N, V ou M</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/layout.py" />
   <source>column "{name}" holds numbers that may be forces: head it N, V or M, or name the program that it comes from (on the command line, --from robot)</source>
   <translation>la colonne « {name} » contient des nombres qui peuvent être des efforts : intitulez-la N, V ou M, ou nommez le logiciel dont elle provient (en ligne de commande, --from robot)</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/layout.py" />
   <source>column "{name}" holds numbers that may be forces: head it N, V or M, or remove it</source>
   <translation>la colonne « {name} » contient des nombres qui sont peut-être des efforts : intitulez-la N, V ou M, ou supprimez-la</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/layout.py" />
   <source>column "{name}" is an envelope: export each combination whole</source>
   <translation>la colonne « {name} » est une enveloppe : exportez chaque combinaison en entier</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/layout.py" />
   <source>no row of headings was found, such as: combination, duration, member, N, V, M</source>
   <translation>aucune ligne d’en-têtes n’a été trouvée, telle que : combinaison, durée, barre, N, V, M</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/layout.py" />
   <source>only Vy and Mz hold forces, and they would be taken as out of the joint's plane: name the program, or choose the other plane (--from, --other-plane)</source>
   <translation>seuls Vy et Mz contiennent des efforts, et ils seraient pris hors du plan de l’assemblage : nommez le logiciel, ou choisissez l’autre plan (--from, --other-plane)</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/load_table.py" />
   <source>"{name}" is not in the table, and keeps its loads.</source>
   <translation>« {name} » n’est pas dans le tableau et garde ses charges.</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/load_table.py" />
   <source>N is read as positive in {sense}: {written} in row {number} puts "{bar}" in {state}, under {force}.</source>
   <translation>N est lu positif en {sense} : {written} à la ligne {number} met « {bar} » en {state}, sous {force}.</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/load_table.py" />
   <source>Read as end forces: {units}.</source>
   <translation>Lu comme des efforts d’extrémité : {units}.</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/load_table.py" />
   <source>Read as the internal forces of {program}, and turned into end forces: {units}.</source>
   <translation>Lu comme des efforts internes ({program}), convertis en efforts d’extrémité : {units}.</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/load_table.py" />
   <source>Sheets read: {names}.</source>
   <translation>Feuilles lues : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/load_table.py" />
   <source>a table loads only joints that stand alone, and there is none</source>
   <translation>un tableau ne charge que les assemblages isolés, et il n’y en a aucun</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/load_table.py" />
   <source>compression</source>
   <translation>compression</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/load_table.py" />
   <source>has other columns or units than "{name}"</source>
   <translation>n’a pas les mêmes colonnes ou unités que « {name} »</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/load_table.py" />
   <source>several sheets hold loads ({names}): choose one with --sheet</source>
   <translation>plusieurs feuilles contiennent des charges ({names}) : choisissez-en une avec --sheet</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/load_table.py" />
   <source>tension</source>
   <translation>traction</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/load_table.py" />
   <source>{question} On the command line, add --signs "{joint}=NUMBER". The end forces would be: {options}</source>
   <translation>{question} En ligne de commande, ajoutez --signs "{joint}=NUMÉRO". Les efforts d’extrémité seraient : {options}</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/programs.py" />
   <source>"{sign}" marks an envelope, whose forces do not act together: export each combination whole</source>
   <translation>« {sign} » signale une enveloppe, dont les efforts ne sont pas concomitants : exportez chaque combinaison en entier</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/programs.py" />
   <source>"{text}" is not like "1/ 2/ 5 (C)"</source>
   <translation>« {text} » n’est pas de la forme « 1/ 2/ 5 (C) »</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/programs.py" />
   <source>Gousset (end forces)</source>
   <translation>Gousset (efforts d’extrémité)</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/programs.py" />
   <source>another frame program</source>
   <translation>autre logiciel de calcul</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/rows.py" />
   <source>Column "{name}" is not used.</source>
   <translation>La colonne « {name} » n’est pas utilisée.</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/rows.py" />
   <source>Empty forces count as zero in rows: {rows}.</source>
   <translation>Les efforts vides comptent pour zéro aux lignes : {rows}.</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/rows.py" />
   <source>Rows of extremes are left out: {rows}.</source>
   <translation>Les lignes d’extrêmes sont écartées : {rows}.</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/rows.py" />
   <source>Rows of text alone are left out: {rows}.</source>
   <translation>Les lignes de texte seul sont écartées : {rows}.</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/rows.py" />
   <source>Rows with no joint or combination take the one above: {rows}.</source>
   <translation>Les lignes sans assemblage ou sans combinaison reprennent ceux du dessus : {rows}.</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/rows.py" />
   <source>These look like load cases without their factors, not combinations: {names}.</source>
   <translation>Ces cas semblent être des cas de charge non pondérés, et non des combinaisons : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/rows.py" />
   <source>columns "{first}" and "{second}" both give {role}: keep one</source>
   <translation>les colonnes « {first} » et « {second} » donnent toutes deux {role} : n’en gardez qu’une</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/rows.py" />
   <source>gives no force: write 0 if there is none</source>
   <translation>ne donne aucun effort : écrivez 0 s’il n’y en a pas</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/rows.py" />
   <source>holds no row of forces</source>
   <translation>ne contient aucune ligne d’efforts</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/rows.py" />
   <source>must be yes or no</source>
   <translation>doit valoir oui ou non</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/rows.py" />
   <source>there is no column "{role}"</source>
   <translation>il n’y a pas de colonne « {role} »</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/rows.py" />
   <source>there is no column N, V or M</source>
   <translation>il n’y a pas de colonne N, V ou M</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/sheets.py" />
   <source>is a text file, which has no sheets</source>
   <translation>est un fichier texte, qui n’a pas de feuilles</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/sheets.py" />
   <source>is empty</source>
   <translation>est vide</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/sheets.py" />
   <source>shows nothing. {note}</source>
   <translation>ne montre rien. {note}</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/stated_units.py" />
   <source>the table speaks of "{unit}", which is no unit that can be converted: head the columns like "N [daN]"</source>
   <translation>le tableau mentionne « {unit} », qui n’est pas une unité convertible : intitulez les colonnes comme « N [daN] »</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/stated_units.py" />
   <source>the table speaks of {unit}, but its columns would be read in {used}: make them agree</source>
   <translation>le tableau mentionne {unit}, mais ses colonnes seraient lues en {used} : mettez-les d’accord</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/stated_units.py" />
   <source>the title speaks of {unit}, but column {name} gives no unit: head it like "N [daN]"</source>
   <translation>le titre parle de {unit}, mais la colonne {name} n’a pas d’unité : intitulez-la sur le modèle « N [daN] »</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/workbook.py" />
   <source>Hidden sheets are left out: {names}.</source>
   <translation>Les feuilles masquées sont écartées : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/workbook.py" />
   <source>Rows that are hidden in "{sheet}" are read like the others: {rows}.</source>
   <translation>Les lignes masquées de « {sheet} » sont lues comme les autres : {rows}.</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/workbook.py" />
   <source>cannot be read as a workbook: save it as .xlsx or .csv, with no password</source>
   <translation>ne peut pas être lu comme un classeur : enregistrez-le en .xlsx ou en .csv, sans mot de passe</translation>
  </message>
  <message>
   <location filename="../../core/files/tables/workbook.py" />
   <source>holds too much: export only the bars and combinations that you need</source>
   <translation>est trop volumineux : n’exportez que les barres et les combinaisons utiles</translation>
  </message>
  <message>
   <location filename="../../core/files/toml_text.py" />
   <source>a key has over {count} parts</source>
   <translation>une clé a plus de {count} parties</translation>
  </message>
  <message>
   <location filename="../../core/files/toml_text.py" />
   <source>holds too much to be read within seconds. Share its joints among several files, or set GOUSSET_LARGE_FILES=1 and wait</source>
   <translation>contient trop pour être lu en quelques secondes. Répartissez ses assemblages entre plusieurs fichiers, ou définissez GOUSSET_LARGE_FILES=1 et patientez</translation>
  </message>
  <message>
   <location filename="../../core/files/toml_text.py" />
   <source>line {number}</source>
   <translation>ligne {number}</translation>
  </message>
  <message>
   <location filename="../../core/files/toml_text.py" />
   <source>not valid TOML ({reason}): {line}</source>
   <translation>TOML incorrect ({reason}) : {line}</translation>
  </message>
  <message>
   <location filename="../../core/files/toml_text.py" />
   <source>put a decimal comma or a unit in quotes, as in "7,5 cm": {line}</source>
   <translation>mettez entre guillemets un nombre à virgule ou avec unité, comme "7,5 cm" : {line}</translation>
  </message>
  <message>
   <location filename="../../core/files/toml_text.py" />
   <source>put text in quotes, and true or false in lower case: {line}</source>
   <translation>mettez le texte entre guillemets, et true ou false en minuscules : {line}</translation>
  </message>
  <message>
   <location filename="../../core/files/toml_text.py" />
   <source>this key or name is given twice: {line}</source>
   <translation>cette clé ou ce nom figure deux fois : {line}</translation>
  </message>
  <message>
   <location filename="../../core/files/toml_text.py" />
   <source>use straight quotes (") around text: {line}</source>
   <translation>entourez le texte de guillemets droits (") : {line}</translation>
  </message>
  <message>
   <location filename="../../core/files/truss_lines.py" />
   <source>holds no line that could be a bar: check its unit</source>
   <translation>ne contient aucun trait qui puisse être une barre : vérifiez son unité</translation>
  </message>
  <message>
   <location filename="../../core/files/units.py" />
   <source>"{text}" could be a decimal or thousands: write {decimal} or {thousands}</source>
   <translation>« {text} » peut être un décimal ou des milliers : écrivez {decimal} ou {thousands}</translation>
  </message>
  <message>
   <location filename="../../core/files/units.py" />
   <source>"{text}" is not a number</source>
   <translation>« {text} » n’est pas un nombre</translation>
  </message>
  <message>
   <location filename="../../core/files/units.py" />
   <source>must be a finite number</source>
   <translation>doit être un nombre fini</translation>
  </message>
  <message>
   <location filename="../../core/files/units.py" />
   <source>takes no unit, so remove "{unit}"</source>
   <translation>n’a pas d’unité : retirez « {unit} »</translation>
  </message>
  <message>
   <location filename="../../core/files/units.py" />
   <source>the unit "{unit}" does not fit: use {units}</source>
   <translation>l’unité « {unit} » ne convient pas : utilisez {units}</translation>
  </message>
  <message>
   <location filename="../../core/files/values.py" />
   <source>holds too much for one file: share the joints among several</source>
   <translation>est trop volumineux pour un seul fichier : répartissez les assemblages entre plusieurs</translation>
  </message>
  <message>
   <location filename="../../core/files/values.py" />
   <source>is given twice</source>
   <translation>figure deux fois</translation>
  </message>
  <message>
   <location filename="../../core/files/values.py" />
   <source>is missing</source>
   <translation>manque</translation>
  </message>
  <message>
   <location filename="../../core/files/values.py" />
   <source>item {number}</source>
   <translation>élément {number}</translation>
  </message>
  <message>
   <location filename="../../core/files/values.py" />
   <source>must be a list in square brackets</source>
   <translation>doit être une liste entre crochets</translation>
  </message>
  <message>
   <location filename="../../core/files/values.py" />
   <source>must be a number</source>
   <translation>doit être un nombre</translation>
  </message>
  <message>
   <location filename="../../core/files/values.py" />
   <source>must be a table of keys and values</source>
   <translation>doit être une table de clés et de valeurs</translation>
  </message>
  <message>
   <location filename="../../core/files/values.py" />
   <source>must be a whole number, not {value}</source>
   <translation>doit être un nombre entier, et non {value}</translation>
  </message>
  <message>
   <location filename="../../core/files/values.py" />
   <source>must be text in quotes</source>
   <translation>doit être un texte entre guillemets</translation>
  </message>
  <message>
   <location filename="../../core/files/values.py" />
   <source>must be true or false</source>
   <translation>doit valoir true ou false</translation>
  </message>
  <message>
   <location filename="../../core/files/values.py" />
   <source>must be two numbers, as in {shape}</source>
   <translation>doit compter deux nombres, comme {shape}</translation>
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>"{name}" is not defined</source>
   <translation>« {name} » n’est pas défini</translation>
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>"{name}" is unknown; choose from {names}</source>
   <translation>« {name} » est inconnu ; choisissez parmi {names}</translation>
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>"{name}" is unknown; did you mean "{near}"?</source>
   <translation>« {name} » est inconnu ; vouliez-vous dire « {near} » ?</translation>
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>crosses itself</source>
   <translation>se recoupe</translation>
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>encloses no area</source>
   <translation>n’enferme aucune surface</translation>
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>has too many long arcs</source>
   <translation>a trop d’arcs longs</translation>
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>must be a function</source>
   <translation>doit être une fonction</translation>
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>must be between {low} and {high}, not {value}</source>
   <translation>doit être compris entre {low} et {high}, et non {value}</translation>
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>must be greater than zero, not {value}</source>
   <translation>doit être supérieur à zéro, et non {value}</translation>
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>needs at least three corners</source>
   <translation>demande au moins trois sommets</translation>
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>the name "{name}" is used twice</source>
   <translation>le nom « {name} » est utilisé deux fois</translation>
  </message>
  <message>
   <location filename="../../core/model/errors.py" />
   <source>{count} is over the limit of {limit}</source>
   <translation>{count} dépasse la limite de {limit}</translation>
  </message>
  <message>
   <location filename="../../core/model/frozen.py" />
   <source>a list</source>
   <translation>une liste</translation>
  </message>
  <message>
   <location filename="../../core/model/frozen.py" />
   <source>a list of {count}</source>
   <translation>une liste de {count}</translation>
  </message>
  <message>
   <location filename="../../core/model/frozen.py" />
   <source>a number</source>
   <translation>un nombre</translation>
  </message>
  <message>
   <location filename="../../core/model/frozen.py" />
   <source>a whole number</source>
   <translation>un nombre entier</translation>
  </message>
  <message>
   <location filename="../../core/model/frozen.py" />
   <source>text</source>
   <translation>du texte</translation>
  </message>
  <message>
   <location filename="../../core/model/frozen.py" />
   <source>true or false</source>
   <translation>vrai ou faux</translation>
  </message>
  <message>
   <location filename="../../core/model/groups.py" />
   <source>+v</source>
   <translation>+v</translation>
  </message>
  <message>
   <location filename="../../core/model/groups.py" />
   <source>-v</source>
   <translation>-v</translation>
  </message>
  <message>
   <location filename="../../core/model/groups.py" />
   <source>a member cannot be joined to itself</source>
   <translation>une barre ne peut pas être assemblée à elle-même</translation>
  </message>
  <message>
   <location filename="../../core/model/groups.py" />
   <source>must be a screw</source>
   <translation>doit être une vis</translation>
  </message>
  <message>
   <location filename="../../core/model/joint.py" />
   <source>cannot butt "{host}", which is parallel</source>
   <translation>ne peut pas buter sur « {host} », qui lui est parallèle</translation>
  </message>
  <message>
   <location filename="../../core/model/joint.py" />
   <source>included</source>
   <translation>prise en compte</translation>
  </message>
  <message>
   <location filename="../../core/model/joint.py" />
   <source>needs a steel plate</source>
   <translation>demande une plaque en acier</translation>
  </message>
  <message>
   <location filename="../../core/model/joint.py" />
   <source>neglected</source>
   <translation>négligée</translation>
  </message>
  <message>
   <location filename="../../core/model/joint.py" />
   <source>only a through member has a back side</source>
   <translation>seule une barre continue a un côté arrière</translation>
  </message>
  <message>
   <location filename="../../core/model/joint.py" />
   <source>the joint has no plate, so name the other member</source>
   <translation>l’assemblage n’a pas de plaque : nommez l’autre barre</translation>
  </message>
  <message>
   <location filename="../../core/model/joint.py" />
   <source>the slots leave no timber in "{name}"</source>
   <translation>les rainures ne laissent pas de bois dans « {name} »</translation>
  </message>
  <message>
   <location filename="../../core/model/joint.py" />
   <source>these members form a loop: {loop}</source>
   <translation>ces barres forment une boucle : {loop}</translation>
  </message>
  <message>
   <location filename="../../core/model/joint.py" />
   <source>would cut right through "{host}"</source>
   <translation>couperait « {host} » de part en part</translation>
  </message>
  <message>
   <location filename="../../core/model/loads.py" />
   <source>instantaneous</source>
   <translation>instantanée</translation>
  </message>
  <message>
   <location filename="../../core/model/loads.py" />
   <source>long</source>
   <translation>long terme</translation>
  </message>
  <message>
   <location filename="../../core/model/loads.py" />
   <source>medium</source>
   <translation>moyen terme</translation>
  </message>
  <message>
   <location filename="../../core/model/loads.py" />
   <source>permanent</source>
   <translation>permanente</translation>
  </message>
  <message>
   <location filename="../../core/model/loads.py" />
   <source>short</source>
   <translation>court terme</translation>
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>"{name}" is kept for the plate</source>
   <translation>« {name} » est réservé à la plaque</translation>
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>a plate is a panel, LVL or steel</source>
   <translation>une plaque est en panneau, en lamibois ou en acier</translation>
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>a through member has no end to bear</source>
   <translation>une barre continue n’a pas d’extrémité pour porter</translation>
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>a through member has no end to butt</source>
   <translation>une barre continue n’a pas d’about</translation>
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>both faces</source>
   <translation>deux faces</translation>
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>double step</source>
   <translation>embrèvement double</translation>
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>edge</source>
   <translation>chant</translation>
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>heel step</source>
   <translation>embrèvement arrière</translation>
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>housed</source>
   <translation>emboîtement</translation>
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>must be greater than start</source>
   <translation>doit être supérieur à start</translation>
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>must lie inside the outline, and apart from each other</source>
   <translation>doivent être à l’intérieur du contour, et séparées les unes des autres</translation>
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>needs the member that this one butts</source>
   <translation>demande la barre sur laquelle celle-ci bute</translation>
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>needs the plate's outline</source>
   <translation>demande le contour de la plaque</translation>
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>one face</source>
   <translation>une face</translation>
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>only LVL has an edge face</source>
   <translation>seul le lamibois a une face sur chant</translation>
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>only slotted plates have a count</source>
   <translation>seules les plaques en âme ont un nombre</translation>
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>slotted</source>
   <translation>en âme</translation>
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>step</source>
   <translation>embrèvement</translation>
  </message>
  <message>
   <location filename="../../core/model/parts.py" />
   <source>wide</source>
   <translation>plat</translation>
  </message>
  <message>
   <location filename="../../core/model/products/fasteners.py" />
   <source>EN 14592</source>
   <translation>EN 14592</translation>
  </message>
  <message>
   <location filename="../../core/model/products/fasteners.py" />
   <source>ETA</source>
   <translation>ETE</translation>
  </message>
  <message>
   <location filename="../../core/model/products/fasteners.py" />
   <source>Fe/Zn 12c</source>
   <translation>Fe/Zn 12c</translation>
  </message>
  <message>
   <location filename="../../core/model/products/fasteners.py" />
   <source>Fe/Zn 25c</source>
   <translation>Fe/Zn 25c</translation>
  </message>
  <message>
   <location filename="../../core/model/products/fasteners.py" />
   <source>Z275</source>
   <translation>Z275</translation>
  </message>
  <message>
   <location filename="../../core/model/products/fasteners.py" />
   <source>Z350</source>
   <translation>Z350</translation>
  </message>
  <message>
   <location filename="../../core/model/products/fasteners.py" />
   <source>a nail or a screw needs its length</source>
   <translation>une pointe ou une vis demande sa longueur</translation>
  </message>
  <message>
   <location filename="../../core/model/products/fasteners.py" />
   <source>anchor</source>
   <translation>ancrage</translation>
  </message>
  <message>
   <location filename="../../core/model/products/fasteners.py" />
   <source>bolt</source>
   <translation>boulon</translation>
  </message>
  <message>
   <location filename="../../core/model/products/fasteners.py" />
   <source>full thread</source>
   <translation>filetage total</translation>
  </message>
  <message>
   <location filename="../../core/model/products/fasteners.py" />
   <source>needs [outer, inner] diameters, with outer &gt; inner ≥ d</source>
   <translation>demande les diamètres [extérieur, intérieur], avec extérieur &gt; intérieur ≥ d</translation>
  </message>
  <message>
   <location filename="../../core/model/products/fasteners.py" />
   <source>none</source>
   <translation>aucun</translation>
  </message>
  <message>
   <location filename="../../core/model/products/fasteners.py" />
   <source>profiled nail</source>
   <translation>pointe profilée</translation>
  </message>
  <message>
   <location filename="../../core/model/products/fasteners.py" />
   <source>ring</source>
   <translation>annelée</translation>
  </message>
  <message>
   <location filename="../../core/model/products/fasteners.py" />
   <source>self-drilling</source>
   <translation>autoperceuse</translation>
  </message>
  <message>
   <location filename="../../core/model/products/fasteners.py" />
   <source>smooth nail</source>
   <translation>pointe lisse</translation>
  </message>
  <message>
   <location filename="../../core/model/products/fasteners.py" />
   <source>square nail</source>
   <translation>pointe carrée</translation>
  </message>
  <message>
   <location filename="../../core/model/products/fasteners.py" />
   <source>stainless</source>
   <translation>inox</translation>
  </message>
  <message>
   <location filename="../../core/model/products/grades.py" />
   <source>Plywood of {thickness} mm is not tabulated, so the weakest tabulated values are used. Declare the maker's values as a custom material.</source>
   <translation>Le contreplaqué de {thickness} mm n’est pas tabulé : les plus faibles valeurs tabulées sont retenues. Déclarez celles du fabricant dans un matériau personnalisé.</translation>
  </message>
  <message>
   <location filename="../../core/model/products/grades.py" />
   <source>plywood</source>
   <translation>contreplaqué</translation>
  </message>
  <message>
   <location filename="../../core/model/products/grades.py" />
   <source>{name} is tabulated from {low} to {high} mm, not at {thickness} mm: declare its values as a custom material</source>
   <translation>{name} est tabulé de {low} à {high} mm, pas en {thickness} mm : déclarez ses valeurs dans un matériau personnalisé</translation>
  </message>
  <message>
   <location filename="../../core/model/products/materials.py" />
   <source>LVL needs fv_flat and fc90_flat</source>
   <translation>le lamibois demande fv_flat et fc90_flat</translation>
  </message>
  <message>
   <location filename="../../core/model/products/materials.py" />
   <source>LVL-C</source>
   <translation>LVL-C</translation>
  </message>
  <message>
   <location filename="../../core/model/products/materials.py" />
   <source>LVL-P</source>
   <translation>LVL-P</translation>
  </message>
  <message>
   <location filename="../../core/model/products/materials.py" />
   <source>OSB</source>
   <translation>OSB</translation>
  </message>
  <message>
   <location filename="../../core/model/products/materials.py" />
   <source>glulam</source>
   <translation>lamellé-collé</translation>
  </message>
  <message>
   <location filename="../../core/model/products/materials.py" />
   <source>hardwood</source>
   <translation>feuillu</translation>
  </message>
  <message>
   <location filename="../../core/model/products/materials.py" />
   <source>must not be less than fy</source>
   <translation>ne doit pas être inférieur à fy</translation>
  </message>
  <message>
   <location filename="../../core/model/products/materials.py" />
   <source>must not be less than rho_k</source>
   <translation>ne doit pas être inférieur à rho_k</translation>
  </message>
  <message>
   <location filename="../../core/model/products/materials.py" />
   <source>particleboard</source>
   <translation>panneau de particules</translation>
  </message>
  <message>
   <location filename="../../core/model/products/materials.py" />
   <source>softwood</source>
   <translation>résineux</translation>
  </message>
  <message>
   <location filename="../../core/model/products/materials.py" />
   <source>solid-wood panel</source>
   <translation>bois panneauté</translation>
  </message>
  <message>
   <location filename="../../core/model/project.py" />
   <source>"{name}" is a standard grade: choose another name</source>
   <translation>« {name} » est une classe normalisée : choisissez un autre nom</translation>
  </message>
  <message>
   <location filename="../../core/model/project.py" />
   <source>DE</source>
   <translation>DE</translation>
  </message>
  <message>
   <location filename="../../core/model/project.py" />
   <source>EN</source>
   <translation>EN</translation>
  </message>
  <message>
   <location filename="../../core/model/project.py" />
   <source>FR</source>
   <translation>FR</translation>
  </message>
  <message>
   <location filename="../../core/model/settings/frame_link.py" />
   <source>The load table gave forces out of the plane of the joint, which nothing here checks. The worst are those of bar "{bar}" in "{load}": shear {shear}, moment {moment}, torsion {torsion}.</source>
   <translation>Le tableau de charges donnait des efforts hors du plan de l’assemblage, que rien ne vérifie ici. Les plus forts sont ceux de la barre « {bar} » dans « {load} » : effort tranchant {shear}, moment {moment}, torsion {torsion}.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings/frame_link.py" />
   <source>end</source>
   <translation>extrémité</translation>
  </message>
  <message>
   <location filename="../../core/model/settings/frame_link.py" />
   <source>start</source>
   <translation>origine</translation>
  </message>
  <message>
   <location filename="../../core/model/settings/frame_link.py" />
   <source>two bars are the same member: mark one of a through member's as its back</source>
   <translation>deux barres du modèle désignent la même barre : pour une barre continue, marquez l’une d’elles back</translation>
  </message>
  <message>
   <location filename="../../core/model/settings/simulation.py" />
   <source>bilinear</source>
   <translation>bilinéaire</translation>
  </message>
  <message>
   <location filename="../../core/model/settings/simulation.py" />
   <source>elastic</source>
   <translation>élastique</translation>
  </message>
  <message>
   <location filename="../../core/model/settings/simulation.py" />
   <source>foschi</source>
   <translation>Foschi</translation>
  </message>
  <message>
   <location filename="../../core/model/settings/simulation.py" />
   <source>larch glulam 16</source>
   <translation>lamellé-collé de mélèze 16</translation>
  </message>
  <message>
   <location filename="../../core/model/settings/simulation.py" />
   <source>must be less than k_el</source>
   <translation>doit être inférieur à k_el</translation>
  </message>
  <message>
   <location filename="../../core/model/settings/simulation.py" />
   <source>richard-abbott</source>
   <translation>Richard-Abbott</translation>
  </message>
  <message>
   <location filename="../../core/model/settings/simulation.py" />
   <source>rigid</source>
   <translation>rigide</translation>
  </message>
  <message>
   <location filename="../../core/model/settings/simulation.py" />
   <source>sauvat</source>
   <translation>Sauvat</translation>
  </message>
  <message>
   <location filename="../../core/model/settings/simulation.py" />
   <source>spruce LVL-C 16</source>
   <translation>LVL-C d’épicéa 16</translation>
  </message>
  <message>
   <location filename="../../core/model/settings/simulation.py" />
   <source>spruce glulam 12</source>
   <translation>lamellé-collé d’épicéa 12</translation>
  </message>
  <message>
   <location filename="../../core/model/settings/simulation.py" />
   <source>spruce glulam 16</source>
   <translation>lamellé-collé d’épicéa 16</translation>
  </message>
  <message>
   <location filename="../../core/model/settings/simulation.py" />
   <source>yee-melchers</source>
   <translation>Yee-Melchers</translation>
  </message>
  <message>
   <location filename="../../core/model/settings/sizing_rules.py" />
   <source>fewest</source>
   <translation>minimal</translation>
  </message>
  <message>
   <location filename="../../core/model/settings/sizing_rules.py" />
   <source>fitted</source>
   <translation>ajusté</translation>
  </message>
  <message>
   <location filename="../../core/model/settings/sizing_rules.py" />
   <source>rectangle</source>
   <translation>rectangle</translation>
  </message>
  <message>
   <location filename="../../core/model/settings/sizing_rules.py" />
   <source>workshop</source>
   <translation>atelier</translation>
  </message>
  <message>
   <location filename="../../core/model/stack.py" />
   <source>a pair of plies takes one plate between them (position "slotted")</source>
   <translation>une paire de moises reçoit une seule plaque entre elles (position « en âme »)</translation>
  </message>
  <message>
   <location filename="../../core/model/stack.py" />
   <source>a wood-based gusset on one face only bends out of its plane</source>
   <translation>un gousset à base de bois sur une seule face fléchit hors de son plan</translation>
  </message>
  <message>
   <location filename="../../core/model/stack.py" />
   <source>several slotted plates must be of steel</source>
   <translation>plusieurs plaques en âme doivent être en acier</translation>
  </message>
  <message>
   <location filename="../../core/model/stack.py" />
   <source>to join two pairs of plies, fasten the outer to the inner, and the inner to what lies between its plies, with the same bolts at the same points</source>
   <translation>pour assembler deux paires de moises, fixez la paire extérieure à la paire intérieure, et celle-ci à ce qu’elle enserre, avec les mêmes boulons aux mêmes points</translation>
  </message>
  <message>
   <location filename="../../core/model/supports.py" />
   <source>a pin holds no moment, so it cannot be fixed</source>
   <translation>un axe ne reprend pas de moment : il ne peut pas être encastré</translation>
  </message>
  <message>
   <location filename="../../core/model/supports.py" />
   <source>give a weld or a pin, not both</source>
   <translation>donnez une soudure ou un axe, pas les deux</translation>
  </message>
  <message>
   <location filename="../../core/model/supports.py" />
   <source>needs a support on the plate: write on = "plate"</source>
   <translation>demande un appui sur la plaque : écrivez on = "plate"</translation>
  </message>
  <message>
   <location filename="../../core/model/supports.py" />
   <source>needs two different points</source>
   <translation>demande deux points distincts</translation>
  </message>
  <message>
   <location filename="../../core/model/supports.py" />
   <source>only a member has a bearing length</source>
   <translation>seule une barre a une longueur d’appui</translation>
  </message>
  <message>
   <location filename="../../core/model/supports.py" />
   <source>pin</source>
   <translation>articulation</translation>
  </message>
  <message>
   <location filename="../../core/model/supports.py" />
   <source>roller</source>
   <translation>appui simple</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/actions.py" />
   <source>SLS</source>
   <translation>ELS</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/actions.py" />
   <source>belongs in a permanent action</source>
   <translation>relève d’une action permanente</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/actions.py" />
   <source>does not apply to a permanent action</source>
   <translation>ne s’applique pas à une action permanente</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/actions.py" />
   <source>dwelling</source>
   <translation>habitation</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/actions.py" />
   <source>imposed</source>
   <translation>exploitation</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/actions.py" />
   <source>normal</source>
   <translation>perpendiculaire</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/actions.py" />
   <source>office</source>
   <translation>bureaux</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/actions.py" />
   <source>plan</source>
   <translation>plan</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/actions.py" />
   <source>roof</source>
   <translation>toiture</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/actions.py" />
   <source>snow</source>
   <translation>neige</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/actions.py" />
   <source>storage</source>
   <translation>stockage</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/actions.py" />
   <source>wind</source>
   <translation>vent</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/roof.py" />
   <source>0</source>
   <translation>0</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/roof.py" />
   <source>A1</source>
   <translation>A1</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/roof.py" />
   <source>A2</source>
   <translation>A2</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/roof.py" />
   <source>B1</source>
   <translation>B1</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/roof.py" />
   <source>B2</source>
   <translation>B2</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/roof.py" />
   <source>C1</source>
   <translation>C1</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/roof.py" />
   <source>C2</source>
   <translation>C2</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/roof.py" />
   <source>D</source>
   <translation>D</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/roof.py" />
   <source>E</source>
   <translation>E</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/roof.py" />
   <source>II</source>
   <translation>II</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/roof.py" />
   <source>IIIa</source>
   <translation>IIIa</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/roof.py" />
   <source>IIIb</source>
   <translation>IIIb</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/roof.py" />
   <source>IV</source>
   <translation>IV</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/roof.py" />
   <source>give the zone or q_p</source>
   <translation>donnez la zone ou q_p</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/roof.py" />
   <source>give the zone or s_k</source>
   <translation>donnez la zone ou s_k</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/truss.py" />
   <source>"{node}" is out of order along the bar</source>
   <translation>« {node} » n’est pas à son rang le long de la barre</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/truss.py" />
   <source>"{node}" is {distance:.1f} mm out of line: move it, or make two bars</source>
   <translation>« {node} » s’écarte de l’alignement de {distance:.1f} mm : déplacez-le, ou faites deux barres</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/truss.py" />
   <source>fastened</source>
   <translation>semi-rigide</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/truss.py" />
   <source>has no length between "{one}" and "{other}"</source>
   <translation>est de longueur nulle entre « {one} » et « {other} »</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/truss.py" />
   <source>is missing, and the roof's loads need it</source>
   <translation>manque, et les charges de la toiture en ont besoin</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/truss.py" />
   <source>lies beyond the end of "{bar}", which is {length:.0f} mm long</source>
   <translation>se trouve au-delà de l’extrémité de « {bar} », qui mesure {length:.0f} mm</translation>
  </message>
  <message>
   <location filename="../../core/model/trusses/truss.py" />
   <source>needs at least two nodes</source>
   <translation>demande au moins deux nœuds</translation>
  </message>
  <message>
   <location filename="../../core/output/checking.py" />
   <source>Other joints of this truss do not pass: {nodes}.</source>
   <translation>D’autres assemblages de cette ferme ne sont pas vérifiés : {nodes}.</translation>
  </message>
  <message>
   <location filename="../../core/output/checking.py" />
   <source>The truss as a whole</source>
   <translation>La ferme dans son ensemble</translation>
  </message>
  <message>
   <location filename="../../core/output/checking.py" />
   <source>there is no joint to export</source>
   <translation>il n’y a aucun assemblage à exporter</translation>
  </message>
  <message>
   <location filename="../../core/output/checking.py" />
   <source>{title} ({part}): {cause}</source>
   <translation>{title} ({part}) : {cause}</translation>
  </message>
  <message>
   <location filename="../../core/output/formats/pdf.py" />
   <source>there is nothing to draw: place or size the fasteners first</source>
   <translation>il n’y a rien à dessiner : placez ou dimensionnez d’abord les organes</translation>
  </message>
  <message>
   <location filename="../../core/output/note/__init__.py" />
   <source>a note is written as .pdf or .html</source>
   <translation>une note s’écrit en .pdf ou en .html</translation>
  </message>
  <message>
   <location filename="../../core/output/note/content.py" />
   <source>Assumptions</source>
   <translation>Hypothèses</translation>
  </message>
  <message>
   <location filename="../../core/output/note/content.py" />
   <source>Checks</source>
   <translation>Vérifications</translation>
  </message>
  <message>
   <location filename="../../core/output/note/content.py" />
   <source>Inputs</source>
   <translation>Données</translation>
  </message>
  <message>
   <location filename="../../core/output/note/content.py" />
   <source>Materials</source>
   <translation>Matériaux</translation>
  </message>
  <message>
   <location filename="../../core/output/note/content.py" />
   <source>No warning.</source>
   <translation>Aucun avertissement.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/content.py" />
   <source>Nonlinear response</source>
   <translation>Réponse non linéaire</translation>
  </message>
  <message>
   <location filename="../../core/output/note/content.py" />
   <source>Nothing to show yet.</source>
   <translation>Rien à présenter pour l’instant.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/content.py" />
   <source>Positions of the fasteners</source>
   <translation>Position des organes</translation>
  </message>
  <message>
   <location filename="../../core/output/note/content.py" />
   <source>Results by load case</source>
   <translation>Résultats par cas de charge</translation>
  </message>
  <message>
   <location filename="../../core/output/note/content.py" />
   <source>Stiffness for the frame model</source>
   <translation>Rigidités pour le modèle de structure</translation>
  </message>
  <message>
   <location filename="../../core/output/note/content.py" />
   <source>What was not checked</source>
   <translation>Ce qui n’a pas été vérifié</translation>
  </message>
  <message>
   <location filename="../../core/output/note/pdf.py" />
   <source>{joint} – page {number} of {total}</source>
   <translation>{joint} – page {number} sur {total}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>Across the member, v_c (mm)</source>
   <translation>En travers de la barre, v_c (mm)</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>Along the member, u_c (mm)</source>
   <translation>Le long de la barre, u_c (mm)</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>Each load case is checked whole, with its own k_mod and its own loaded ends and edges.</source>
   <translation>Chaque cas de charge est vérifié en entier, avec son propre k_mod et ses propres extrémités et rives chargées.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>Eccentricity is included: the forces act at the node, so the offset of a centroid adds a moment.</source>
   <translation>L’excentricité est prise en compte : les efforts agissent au nœud, et le décalage d’un centre de gravité ajoute donc un moment.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>Factor</source>
   <translation>Coefficient</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>Factors</source>
   <translation>Coefficients</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>Joins</source>
   <translation>Liaison</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>Offset of each centroid from the node</source>
   <translation>Décalage de chaque centre de gravité par rapport au nœud</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>Source</source>
   <translation>Source</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>The bearing faces are rigid and frictionless, and only push. They take all the force that they can, and the fasteners take the remainder and any moment.</source>
   <translation>Les faces de contact sont rigides et sans frottement, et ne font que pousser. Elles prennent tout l’effort qu’elles peuvent ; les organes reprennent le reste, et tout moment.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>The forces are design values that the rest of a member applies to its end: N along +u (tension is positive), V along +v, M anticlockwise.</source>
   <translation>Les efforts sont les valeurs de calcul que le reste d’une barre applique à son extrémité : N selon +u (traction positive), V selon +v, M dans le sens trigonométrique.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>The node is the origin, with x to the right and y up; angles turn anticlockwise from x. In each member, u runs along the grain away from the node, and v is u turned 90° anticlockwise.</source>
   <translation>Le nœud est l’origine, x vers la droite et y vers le haut ; les angles se comptent depuis x dans le sens trigonométrique. Dans chaque barre, u suit le fil du bois en s’éloignant du nœud, et v est u tourné de 90° dans le sens trigonométrique.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>The parts are rigid and the fasteners share the forces elastically: each takes F/n, plus M·r/Σr² square to its radius from their centroid.</source>
   <translation>Les pièces sont rigides et les efforts se répartissent élastiquement entre les organes : chacun reprend F/n, plus M·r/Σr² perpendiculairement à son rayon depuis leur centre de gravité.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>The rope effect is counted where the fastener has one, within 8.2.2(2).</source>
   <translation>L’effet de corde est compté lorsque l’organe en a un, dans les limites de 8.2.2(2).</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>The rope effect is not counted.</source>
   <translation>L’effet de corde n’est pas compté.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>Value</source>
   <translation>Valeur</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>annex {annex}</source>
   <translation>annexe {annex}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>k_cr of {member}</source>
   <translation>k_cr de {member}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>set by the designer; the annex gives {value:.3g}</source>
   <translation>imposé par le concepteur ; l’annexe donne {value:.3g}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>γ_M in the accidental situation</source>
   <translation>γ_M en situation accidentelle</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>γ_M of LVL</source>
   <translation>γ_M du LVL</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>γ_M of OSB</source>
   <translation>γ_M de l’OSB</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>γ_M of connections</source>
   <translation>γ_M des assemblages</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>γ_M of glulam</source>
   <translation>γ_M du lamellé-collé</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>γ_M of particleboard</source>
   <translation>γ_M des panneaux de particules</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>γ_M of plywood</source>
   <translation>γ_M du contreplaqué</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>γ_M of solid timber</source>
   <translation>γ_M du bois massif</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>γ_M0 of steel</source>
   <translation>γ_M0 de l’acier</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/assumptions.py" />
   <source>γ_M2 of steel</source>
   <translation>γ_M2 de l’acier</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/derivations.py" />
   <source>(group {group}, no. {numbers})</source>
   <translation>(groupe {group}, n° {numbers})</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/derivations.py" />
   <source>Class</source>
   <translation>Classe</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/derivations.py" />
   <source>Each check is shown in the load case that governs it; η is its utilisation. The references at the right are to EN 1995-1-1 unless another source is named. Values are printed to five figures and calculated unrounded; lengths are compared to within 0.05 mm.</source>
   <translation>Chaque vérification est présentée dans son cas de charge dimensionnant ; η est son taux de travail. Sauf mention contraire, les références à droite renvoient à l’EN 1995-1-1. Les valeurs sont imprimées avec cinq chiffres significatifs et calculées sans arrondi ; les longueurs sont comparées à 0,05 mm près.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/derivations.py" />
   <source>Each line is the spring, at their centroid, of all the fasteners between two parts. Two members joined through a plate have two such springs in series. Hole clearance and creep (k_def) are not included.</source>
   <translation>Chaque ligne est le ressort, à leur centre de gravité, de tous les organes reliant deux pièces. Deux barres reliées par un gousset ou une plaque ont deux de ces ressorts en série. Le jeu des perçages et le fluage (k_def) ne sont pas inclus.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/derivations.py" />
   <source>Same working as § {place}.</source>
   <translation>Même calcul qu’au § {place}.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/derivations.py" />
   <source>as derived in § {place}</source>
   <translation>calculé au § {place}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/forces.py" />
   <source>Applied to</source>
   <translation>Appliquée à</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/forces.py" />
   <source>At (x; y) in mm</source>
   <translation>En (x ; y), en mm</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/forces.py" />
   <source>Fasteners ({unit})</source>
   <translation>Organes ({unit})</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/forces.py" />
   <source>Member</source>
   <translation>Barre</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/forces.py" />
   <source>On its faces ({unit})</source>
   <translation>Sur ses faces ({unit})</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/forces.py" />
   <source>Support and reactions</source>
   <translation>Appui et réactions</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/forces.py" />
   <source>What the faces and the fasteners take</source>
   <translation>Ce que reprennent les faces et les organes</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/forces.py" />
   <source>What the support applies to the joint</source>
   <translation>Ce que l’appui applique à l’assemblage</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/forces.py" />
   <source>bearing length {length} mm</source>
   <translation>longueur d’appui {length} mm</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/forces.py" />
   <source>fillet welds of throat {a} mm along {line}</source>
   <translation>cordons d’angle de gorge {a} mm le long de {line}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/forces.py" />
   <source>its reaction at {angle}°</source>
   <translation>réaction à {angle}°</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/forces.py" />
   <source>open</source>
   <translation>ouverte</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/forces.py" />
   <source>pin Ø{d} in a Ø{hole} hole, f_y {fy} MPa, f_u {fu} MPa</source>
   <translation>axe Ø{d} dans un trou Ø{hole}, f_y {fy} MPa, f_u {fu} MPa</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/forces.py" />
   <source>{duration}, accidental</source>
   <translation>{duration}, accidentel</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/forces.py" />
   <source>{face}: {force}</source>
   <translation>{face} : {force}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/forces.py" />
   <source>{kind} on {part}, at {place}</source>
   <translation>{kind} sur {part}, en {place}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/forces.py" />
   <source>{member}, back side</source>
   <translation>{member}, côté arrière</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>Angle</source>
   <translation>Angle</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>Corners (x; y) in mm: {corners}</source>
   <translation>Sommets (x ; y) en mm : {corners}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>Design forces</source>
   <translation>Efforts de calcul</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>End and particulars</source>
   <translation>Extrémité et particularités</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>Fasteners</source>
   <translation>Organes</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>Layout</source>
   <translation>Disposition</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>Members</source>
   <translation>Barres</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>Name</source>
   <translation>Nom</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>Offset (mm)</source>
   <translation>Décalage (mm)</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>Only the load cases of section 6 are listed.</source>
   <translation>Seuls les cas de charge de la section 6 sont listés.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>Opening: {corners}</source>
   <translation>Ouverture : {corners}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>Positions</source>
   <translation>Positions</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>Properties</source>
   <translation>Propriétés</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>Screws against splitting in "{member}": {count} × "{name}" across its thickness, from its {edge} edge, at u = {places} mm.</source>
   <translation>Vis contre le fendage dans « {member} » : {count} × « {name} » dans l’épaisseur, depuis la rive {edge}, à u = {places} mm.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>Section</source>
   <translation>Coupe</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>Section (mm), grade</source>
   <translation>Section (mm), classe</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>Shear planes</source>
   <translation>Plans de cisaillement</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>Type</source>
   <translation>Type</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>a species that splits easily</source>
   <translation>essence sensible au fendage</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>arc of {angle:.0f}°</source>
   <translation>arc de {angle:.0f}°</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>butts {hosts}</source>
   <translation>en butée sur {hosts}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>class {name}</source>
   <translation>classe {name}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>coating: {coating}</source>
   <translation>revêtement : {coating}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>double step, {front} and {depth} mm deep</source>
   <translation>embrèvement double, de {front} et {depth} mm de profondeur</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>end at u = {start} mm</source>
   <translation>extrémité à u = {start} mm</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>end cut {angle}° off square</source>
   <translation>coupe d’extrémité biaise de {angle}°</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>fastened in its edge face</source>
   <translation>fixée sur chant</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>grain at {angle}°</source>
   <translation>fil à {angle}°</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>heel step {depth} mm deep</source>
   <translation>embrèvement arrière de {depth} mm de profondeur</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>housed {depth} mm deep</source>
   <translation>entaille de {depth} mm de profondeur</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>its end bears</source>
   <translation>son about porte</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>not predrilled</source>
   <translation>sans pré-perçage</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>outline (u; v): {corners}</source>
   <translation>contour (u ; v) : {corners}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>packed to the thickness of the others</source>
   <translation>calée à l’épaisseur des autres</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>runs through</source>
   <translation>filante</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>slot {width} mm wide</source>
   <translation>rainure de {width} mm</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>source: {source}</source>
   <translation>source : {source}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>span {span} mm</source>
   <translation>portée {span} mm</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>step notch {depth} mm deep</source>
   <translation>embrèvement de {depth} mm de profondeur</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>tapers up to u = {length} mm</source>
   <translation>à inertie variable jusqu’à u = {length} mm</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>thread {length} mm long</source>
   <translation>filetage de {length} mm</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>timber</source>
   <translation>bois</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>washers Ø{outer}/{inner}</source>
   <translation>rondelles Ø{outer}/{inner}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>Ø{d} holes in steel</source>
   <translation>perçage Ø{d} dans l’acier</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/inputs.py" />
   <source>Ø{d} holes in wood</source>
   <translation>perçage Ø{d} dans le bois</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>A member that is not set to bear is held by its fasteners alone. Any pressure on its end is not checked.</source>
   <translation>Une barre qui n’est pas déclarée porteuse par contact ne tient que par ses organes. Une pression éventuelle sur son about n’est pas vérifiée.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>Annex A gives no rule for block and plug shear in solid timber and glulam that is not joined to steel.</source>
   <translation>L’annexe A ne donne pas de règle de rupture de bloc pour le bois massif et le lamellé-collé qui ne sont pas assemblés à de l’acier.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>For LVL, k_C and plug shear are not confirmed against the Handbook's text.</source>
   <translation>Pour le LVL, k_C et la rupture de cisaillement de bloc partiel ne sont pas confirmés par le texte du manuel.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>For bolts, dowels and large screws, hole sizes, coatings and stacks of five members (8.1.3) are not confirmed against any text.</source>
   <translation>Pour les boulons, broches et grosses vis, les diamètres de perçage, les revêtements et les empilages de cinq pièces (8.1.3) ne sont confirmés par aucun texte.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>Forces out of the joint's plane, and the bracing that keeps it there, are left out.</source>
   <translation>Les efforts hors du plan de l’assemblage, et le contreventement qui l’y maintient, sont exclus.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>Not checked: the forces themselves, and the members away from the joint with their buckling and bracing, unless the joint is part of a truss in this note.</source>
   <translation>Ne sont pas vérifiés : les efforts eux-mêmes, ni les barres hors de l’assemblage, leur flambement et leur contreventement, sauf si l’assemblage appartient à une ferme de cette note.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>Of annex DE, only γ_M, k_cr and the strength of a step's faces are applied.</source>
   <translation>De l’annexe DE, seuls γ_M, k_cr et la résistance des faces d’un embrèvement sont appliqués.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>Panel strengths vary with the maker: compare them with the declared ones.</source>
   <translation>Les résistances des panneaux varient selon le fabricant : les comparer aux valeurs déclarées.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>Rules that rest on second-hand sources</source>
   <translation>Règles reposant sur des sources de seconde main</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>Shrinkage that the fasteners restrain, durability beyond the coatings of table 4.1, fire, fatigue, earthquakes, transport and erection are left out.</source>
   <translation>Le retrait gêné par les organes, la durabilité au-delà des revêtements du tableau 4.1, le feu, la fatigue, le séisme, le transport et le levage sont exclus.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>The distances on bolt circles, and the absence of n_ef for their moment, are from Benoît's article, not from EN 1995-1-1.</source>
   <translation>Les distances sur les couronnes de boulons, et l’absence de n_ef pour leur moment, viennent de l’article de Benoît, et non de l’EN 1995-1-1.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>The greatest spacings in steel (EN 1993-1-8, table 3.3) are not checked.</source>
   <translation>Les entraxes maximaux dans l’acier (EN 1993-1-8, tableau 3.3) ne sont pas vérifiés.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>The moments from the offsets of the centroids are neglected.</source>
   <translation>Les moments dus aux décalages des centres de gravité sont négligés.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>The net section of the members (5.2, 6.2.3), notches (6.5), bearing (6.1.5) and the buckling of a plate are not confirmed against any text.</source>
   <translation>La section nette des barres (5.2, 6.2.3), les entailles (6.5), la compression transversale (6.1.5) et le voilement d’une plaque ne sont confirmés par aucun texte.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>The rule for alternating forces (8.1.5) is not confirmed against any text.</source>
   <translation>La règle des efforts alternés (8.1.5) n’est confirmée par aucun texte.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>The rules come from publications that quote the standards, not from the standards' own text. The full note says which of them are not confirmed.</source>
   <translation>Les règles viennent de publications qui citent les normes, et non du texte des normes. La note complète indique celles qui ne sont pas confirmées.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>The rules for notches that bear, and for screws against splitting, are those of the German annex, known second hand.</source>
   <translation>Les règles des entailles qui portent, et celles des vis contre le fendage, sont celles de l’annexe allemande, connues de seconde main.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>The rules were taken from publications that quote the standards, not from the standards' own text: C. Merz's guide to wood-based gussets (FCBA, 2018), Y. Benoît's article on bolt circles, Lemaître's thesis and the LVL Handbook Europe. So were the values of the standard grades. Compare them with the editions in force.</source>
   <translation>Les règles proviennent de publications qui citent les normes, et non du texte même des normes : le guide de C. Merz sur les goussets à base de bois (FCBA, 2018), l’article de Y. Benoît sur les couronnes de boulons, la thèse de Lemaître et le Manuel du lamibois (LVL) Europe. Il en va de même des valeurs des classes normalisées. Les comparer aux éditions en vigueur.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>The standards give a panel's strengths along its two axes only. Between them, the lower of Hankinson's formula and a Norris interaction is used.</source>
   <translation>Les normes ne donnent les résistances d’un panneau que selon ses deux axes. Entre les deux, on retient la plus faible de la formule de Hankinson et d’une interaction de Norris.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>The steel plate's rules (EN 1993-1-1, EN 1993-1-8), strengths and coating are known second hand. In annex A, sources differ on t_ef for modes (d) and (g): the safer is used.</source>
   <translation>Les règles (EN 1993-1-1, EN 1993-1-8), les résistances et le revêtement de la plaque en acier sont connus de seconde main. Dans l’annexe A, les sources divergent sur t_ef pour les modes (d) et (g) : la valeur la plus sûre est retenue.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>k_cr of annex FR is not confirmed against the annex's text.</source>
   <translation>Le k_cr de l’annexe FR n’est pas confirmé sur le texte de l’annexe.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/limits.py" />
   <source>γ_M and k_cr of annex DE are not confirmed against the annex's text.</source>
   <translation>Les γ_M et k_cr de l’annexe DE ne sont pas confirmés sur le texte de l’annexe.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/load_cases.py" />
   <source>All {total} load cases were checked and count in the verdict. These {count} are those that govern a check, and the most severe of the others.</source>
   <translation>Les {total} cas de charge ont tous été vérifiés et comptent dans la conclusion. Ces {count} cas sont ceux qui dimensionnent une vérification, et les plus sévères des autres.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/load_cases.py" />
   <source>Governing check</source>
   <translation>Vérification dimensionnante</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/load_cases.py" />
   <source>Under each part stands the highest utilisation of its strength checks. The governing check may also be a detailing rule that is not met.</source>
   <translation>Sous chaque pièce figure le plus fort taux de travail de ses vérifications de résistance. La vérification dimensionnante peut aussi être une disposition constructive non respectée.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/load_cases.py" />
   <source>Verdict</source>
   <translation>Conclusion</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/load_cases.py" />
   <source>no force</source>
   <translation>aucun effort</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/materials.py" />
   <source>Material</source>
   <translation>Matériau</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/materials.py" />
   <source>Strengths and moduli are in MPa, densities in kg/m³.</source>
   <translation>Les résistances et les modules sont en MPa, les masses volumiques en kg/m³.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/positions.py" />
   <source>No.</source>
   <translation>N°</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/positions.py" />
   <source>Row</source>
   <translation>File</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/positions.py" />
   <source>load case {name}</source>
   <translation>cas de charge {name}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/positions.py" />
   <source>u and v are in mm, in the frame of the group's member. F_u and F_v are the share of that member's force at each position, in N, in the case that governs the group. A fastener numbered in red fails.</source>
   <translation>u et v sont en mm, dans le repère de la barre du groupe. F_u et F_v sont la part de l’effort de cette barre à chaque position, en N, dans le cas dimensionnant pour le groupe. Un organe numéroté en rouge n’est pas vérifié.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/simulation.py" />
   <source>At 40 %</source>
   <translation>À 40 %</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/simulation.py" />
   <source>At the end</source>
   <translation>À la fin</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/simulation.py" />
   <source>At {slip} mm</source>
   <translation>À {slip} mm</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/simulation.py" />
   <source>Each fastener is an elastoplastic beam on nonlinear springs (R. Lemaître, 2020). The forces grow in proportion to the load case "{load}".</source>
   <translation>Chaque organe est une poutre élastoplastique sur ressorts non linéaires (R. Lemaître, 2020). Les efforts croissent proportionnellement au cas de charge « {load} ».</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/simulation.py" />
   <source>Embedment law: {law}.</source>
   <translation>Loi d’enfoncement : {law}.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/simulation.py" />
   <source>Eurocode 5</source>
   <translation>Eurocode 5</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/simulation.py" />
   <source>Grain [°]</source>
   <translation>Fil [°]</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/simulation.py" />
   <source>Hardening of the fasteners: {value} MPa.</source>
   <translation>Écrouissage des organes : {value} MPa.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/simulation.py" />
   <source>Hole clearance: at random up to {size} mm, from seed {seed}.</source>
   <translation>Jeu de perçage : aléatoire jusqu’à {size} mm, avec la graine {seed}.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/simulation.py" />
   <source>Hole clearance: {size} mm.</source>
   <translation>Jeu de perçage : {size} mm.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/simulation.py" />
   <source>Its parameters are from Lemaître's tests: {name}.</source>
   <translation>Ses paramètres viennent des essais de Lemaître : {name}.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/simulation.py" />
   <source>Johansen</source>
   <translation>Johansen</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/simulation.py" />
   <source>Layer</source>
   <translation>Couche</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/simulation.py" />
   <source>Least and largest force on a fastener</source>
   <translation>Efforts minimal et maximal sur un organe</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/simulation.py" />
   <source>Simulation</source>
   <translation>Simulation</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/simulation.py" />
   <source>Stiffnesses are taken between 10 and 40 % of the load at 5 mm. The Johansen load has the same mean strengths, without the factors 1.05 and 1.15, cross layers or reinforcement.</source>
   <translation>Les raideurs sont prises entre 10 et 40 % de la charge à 5 mm. La charge de Johansen a les mêmes résistances moyennes, sans les coefficients 1,05 et 1,15, les plis croisés ni les renforts.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/simulation.py" />
   <source>The members and the plate are elastic. Slip is measured 7d beyond the last fastener; K_eng leaves out what the beams of a frame model give over that length.</source>
   <translation>Les barres et la plaque sont élastiques. Le glissement est mesuré à 7d au-delà du dernier organe ; K_eng déduit ce que les barres d’un modèle de structure donnent déjà sur cette longueur.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/simulation.py" />
   <source>The members and the plate are rigid.</source>
   <translation>Les barres et la plaque sont rigides.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/summary.py" />
   <source>All joints</source>
   <translation>Tous les assemblages</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/summary.py" />
   <source>Author</source>
   <translation>Auteur</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/summary.py" />
   <source>Calculation note</source>
   <translation>Note de calcul</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/summary.py" />
   <source>Check</source>
   <translation>Vérification</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/summary.py" />
   <source>Checks: {checks}, of which {failures} not met (section 5). Load cases: {cases} (section 6). Warnings: {warnings} (section 8). The verdict does not cover what section 9 lists.</source>
   <translation>Vérifications : {checks}, dont {failures} en défaut (section 5). Cas de charge : {cases} (section 6). Avertissements : {warnings} (section 8). La conclusion ne couvre pas ce qu’énumère la section 9.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/summary.py" />
   <source>Date</source>
   <translation>Date</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/summary.py" />
   <source>Eurocode 5 (EN 1995-1-1:2004 + A1 + A2), annex {annex}, service class {number}.</source>
   <translation>Eurocode 5 (EN 1995-1-1:2004 + A1 + A2), annexe {annex}, classe de service {number}.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/summary.py" />
   <source>FAILS</source>
   <translation>NON VÉRIFIÉ</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/summary.py" />
   <source>Governing checks</source>
   <translation>Vérifications dimensionnantes</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/summary.py" />
   <source>PASSES</source>
   <translation>VÉRIFIÉ</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/summary.py" />
   <source>Part</source>
   <translation>Pièce</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/summary.py" />
   <source>Project</source>
   <translation>Projet</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/summary.py" />
   <source>Result</source>
   <translation>Résultat</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/summary.py" />
   <source>Revision</source>
   <translation>Indice</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/summary.py" />
   <source>Some factors of the annex are overridden: see the assumptions.</source>
   <translation>Certains coefficients de l’annexe sont modifiés : voir les hypothèses.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/summary.py" />
   <source>The joint, seen from the front</source>
   <translation>L’assemblage, vu de face</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/summary.py" />
   <source>Utilisation {figure}: {check}</source>
   <translation>Taux de travail {figure} : {check}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/summary.py" />
   <source>fails</source>
   <translation>non vérifié</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/summary.py" />
   <source>met</source>
   <translation>satisfait</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/truss_forces.py" />
   <source>Combination</source>
   <translation>Combinaison</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/truss_forces.py" />
   <source>Each stands at its group's centroid. The ultimate states take two thirds.</source>
   <translation>Chacun est au centre de gravité de son groupe. Les états ultimes en prennent les deux tiers.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/truss_forces.py" />
   <source>Least and greatest forces in the bars</source>
   <translation>Efforts extrêmes dans les barres</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/truss_forces.py" />
   <source>Reactions</source>
   <translation>Réactions</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/truss_forces.py" />
   <source>Springs of the joints</source>
   <translation>Ressorts des assemblages</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/truss_forces.py" />
   <source>These envelopes are for reading only: each combination is checked whole. Tension is positive, and so is a moment that makes a bar sag.</source>
   <translation>Ces enveloppes ne servent qu’à la lecture : chaque combinaison est vérifiée entière. La traction est positive, de même qu’un moment qui tend la fibre inférieure.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/truss_loads.py" />
   <source>State</source>
   <translation>État</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/truss_loads.py" />
   <source>The full note lists and works out every action.</source>
   <translation>La note complète liste et détaille toutes les actions.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/truss_loads.py" />
   <source>These govern a bar or a joint:</source>
   <translation>Celles-ci sont déterminantes pour une barre ou un assemblage :</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/truss_loads.py" />
   <source>its end</source>
   <translation>son extrémité</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/truss_loads.py" />
   <source>the bars' own weight</source>
   <translation>le poids propre des barres</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/truss_loads.py" />
   <source>{bar} at {at:.0f}: Fx {x}, Fy {y}</source>
   <translation>{bar} à {at:.0f} : Fx {x}, Fy {y}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/truss_loads.py" />
   <source>{bar}: {q} kN/m ({per})</source>
   <translation>{bar} : {q} kN/m ({per})</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/truss_loads.py" />
   <source>{bar}: {q} kN/m ({per}) from {start:.0f} to {end}</source>
   <translation>{bar} : {q} kN/m ({per}) de {start:.0f} à {end}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/truss_loads.py" />
   <source>{node}: Fx {x}, Fy {y}, M {moment}</source>
   <translation>{node} : Fx {x}, Fy {y}, M {moment}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/sections/truss_loads.py" />
   <source>{ultimate} ultimate and {service} service combinations were checked.</source>
   <translation>{ultimate} combinaisons ultimes et {service} combinaisons de service ont été vérifiées.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/short.py" />
   <source>All {total} load cases were checked. These govern:</source>
   <translation>Les {total} cas de charge ont été vérifiés. Ceux-ci sont déterminants :</translation>
  </message>
  <message>
   <location filename="../../core/output/note/short.py" />
   <source>Also met: {rules}.</source>
   <translation>Sont aussi satisfaits : {rules}.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/short.py" />
   <source>Assumptions and limits</source>
   <translation>Hypothèses et limites</translation>
  </message>
  <message>
   <location filename="../../core/output/note/short.py" />
   <source>The full note lists {count} more checks, of which {failures} are not met.</source>
   <translation>La note complète donne {count} autres vérifications, dont {failures} non satisfaites.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/short.py" />
   <source>The governing check</source>
   <translation>La vérification déterminante</translation>
  </message>
  <message>
   <location filename="../../core/output/note/short.py" />
   <source>The parts of so large a joint are listed in the full note.</source>
   <translation>Les pièces d’un assemblage aussi grand sont décrites dans la note complète.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/short.py" />
   <source>These are its main steps. The full note has them all.</source>
   <translation>En voici les étapes principales. La note complète les donne toutes.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/truss.py" />
   <source>A plane frame of straight elastic bars, analysed to the first order. Its joints are taken as {analysis}. The trusses stand {spacing} mm apart.</source>
   <translation>Structure plane de barres droites élastiques, calculée au premier ordre. Modèle des assemblages : {analysis}. L’entraxe des fermes est de {spacing} mm.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/truss.py" />
   <source>Actions</source>
   <translation>Actions</translation>
  </message>
  <message>
   <location filename="../../core/output/note/truss.py" />
   <source>Bars and deflection</source>
   <translation>Barres et flèche</translation>
  </message>
  <message>
   <location filename="../../core/output/note/truss.py" />
   <source>Combinations</source>
   <translation>Combinaisons</translation>
  </message>
  <message>
   <location filename="../../core/output/note/truss.py" />
   <source>Each joint takes its forces from every ultimate combination, and the handling force of 9.2.1. The joints' pages follow. Of like joints, the short note has the most used.</source>
   <translation>Chaque assemblage reçoit les efforts de toutes les combinaisons ultimes, et l’effort de manutention de 9.2.1. Leurs pages suivent. Parmi des assemblages semblables, la note courte donne le plus sollicité.</translation>
  </message>
  <message>
   <location filename="../../core/output/note/truss.py" />
   <source>Forces</source>
   <translation>Efforts</translation>
  </message>
  <message>
   <location filename="../../core/output/note/truss.py" />
   <source>Joints</source>
   <translation>Assemblages</translation>
  </message>
  <message>
   <location filename="../../core/output/note/truss.py" />
   <source>Length (mm)</source>
   <translation>Longueur (mm)</translation>
  </message>
  <message>
   <location filename="../../core/output/note/truss.py" />
   <source>Model</source>
   <translation>Modèle</translation>
  </message>
  <message>
   <location filename="../../core/output/note/truss.py" />
   <source>Nodes (x; y) in mm: {nodes}</source>
   <translation>Nœuds (x ; y), en mm : {nodes}</translation>
  </message>
  <message>
   <location filename="../../core/output/note/truss.py" />
   <source>Supports: {supports}</source>
   <translation>Appuis : {supports}</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/bill.py" />
   <source>Bill of materials</source>
   <translation>Nomenclature</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/bill.py" />
   <source>Description</source>
   <translation>Désignation</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/bill.py" />
   <source>Item</source>
   <translation>Article</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/bill.py" />
   <source>Quantity</source>
   <translation>Quantité</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/bill.py" />
   <source>Standard sheet</source>
   <translation>Panneau standard</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/bill.py" />
   <source>Timber</source>
   <translation>Bois</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/bill.py" />
   <source>Timber in all</source>
   <translation>Total du bois</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/bill.py" />
   <source>Truss</source>
   <translation>Ferme</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/bill.py" />
   <source>Unit</source>
   <translation>Unité</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/bill.py" />
   <source>Used in</source>
   <translation>Utilisé dans</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/bill.py" />
   <source>Whole project</source>
   <translation>Tout le projet</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/bill.py" />
   <source>pieces</source>
   <translation>nombre de pièces</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/bill.py" />
   <source>sheets</source>
   <translation>panneaux</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/bill.py" />
   <source>{plate}; too large for the standard sheet</source>
   <translation>{plate} ; trop grand pour le panneau standard</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/bill.py" />
   <source>{stock}, length {length}</source>
   <translation>{stock}, longueur {length}</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/contents.py" />
   <source>bill of materials</source>
   <translation>nomenclature</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/contents.py" />
   <source>cut files</source>
   <translation>fichiers de découpe</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/contents.py" />
   <source>cutting list</source>
   <translation>liste de débit</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/contents.py" />
   <source>drill list</source>
   <translation>liste de perçage</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/contents.py" />
   <source>gussets on sheets</source>
   <translation>calepinage des goussets</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/contents.py" />
   <source>note</source>
   <translation>note</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/contents.py" />
   <source>plans</source>
   <translation>plans</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/contents.py" />
   <source>templates</source>
   <translation>gabarits</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/export.py" />
   <source>These files of an earlier pack were edited, so they were left, and may be out of date: {names}</source>
   <translation>Ces fichiers d’un dossier précédent ont été modifiés : ils sont conservés, et ne sont peut-être plus à jour : {names}</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/gussets.py" />
   <source>Face grain along the arrow; saw kerf {kerf}</source>
   <translation>Fil des faces suivant la flèche ; trait de scie de {kerf}</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/gussets.py" />
   <source>Gussets</source>
   <translation>Goussets</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/gussets.py" />
   <source>Gussets on sheets</source>
   <translation>Calepinage des goussets</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/gussets.py" />
   <source>Mark</source>
   <translation>Repère</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/gussets.py" />
   <source>Per sheet</source>
   <translation>Par panneau</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/gussets.py" />
   <source>Sheets of {stock}, {size}: {count}</source>
   <translation>Panneaux de {stock}, {size} : {count}</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/gussets.py" />
   <source>Sheets to saw like this: {count}</source>
   <translation>Panneaux à débiter ainsi : {count}</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/gussets.py" />
   <source>Size</source>
   <translation>Dimensionner</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/gussets.py" />
   <source>The gusset of "{name}" does not fit on a sheet of {size} with its grain along the first side. It is not counted.</source>
   <translation>Le gousset de « {name} » ne tient pas dans un panneau de {size} avec son fil suivant le premier côté. Il n’est pas compté.</translation>
  </message>
  <message>
   <location filename="../../core/output/pack/gussets.py" />
   <source>Total</source>
   <translation>Total</translation>
  </message>
  <message>
   <location filename="../../core/output/response_csv.py" />
   <source>fastener {number} [kN]</source>
   <translation>organe {number} [kN]</translation>
  </message>
  <message>
   <location filename="../../core/output/response_csv.py" />
   <source>force [kN]</source>
   <translation>effort [kN]</translation>
  </message>
  <message>
   <location filename="../../core/output/response_csv.py" />
   <source>moment [kN·m]</source>
   <translation>moment [kN·m]</translation>
  </message>
  <message>
   <location filename="../../core/output/response_csv.py" />
   <source>rotation [rad]</source>
   <translation>rotation [rad]</translation>
  </message>
  <message>
   <location filename="../../core/output/response_csv.py" />
   <source>slip [mm]</source>
   <translation>glissement [mm]</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/names.py" />
   <source>1 row of {count}</source>
   <translation>1 file de {count}</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/names.py" />
   <source>Group {number}: {member} – {other}</source>
   <translation>Groupe {number} : {member} – {other}</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/names.py" />
   <source>Gusset</source>
   <translation>Gousset</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/names.py" />
   <source>Steel plate</source>
   <translation>Plaque d’acier</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/names.py" />
   <source>awaits sizing</source>
   <translation>à dimensionner</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/names.py" />
   <source>free layout</source>
   <translation>disposition libre</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/names.py" />
   <source>gusset</source>
   <translation>gousset</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/names.py" />
   <source>rows of {counts}</source>
   <translation>files de {counts}</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/names.py" />
   <source>rows shifted by {length}</source>
   <translation>files décalées de {length}</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/names.py" />
   <source>staggered by {length}</source>
   <translation>en quinconce de {length}</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/names.py" />
   <source>steel plate</source>
   <translation>plaque d’acier</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/names.py" />
   <source>{count} on Ø{diameter}</source>
   <translation>{count} sur Ø{diameter}</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/names.py" />
   <source>{rows} rows of {count}</source>
   <translation>{rows} files de {count}</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/results.py" />
   <source>Corners of the block {axes}: {corners}</source>
   <translation>Sommets du bloc {axes} : {corners}</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/results.py" />
   <source>Ends of the governing cut {axes}: {ends}, {length} mm apart.</source>
   <translation>Extrémités de la coupe dimensionnante {axes} : {ends}, distantes de {length} mm.</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/results.py" />
   <source>FCBA guide</source>
   <translation>guide FCBA</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/results.py" />
   <source>Fails</source>
   <translation>Non vérifié</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/results.py" />
   <source>INCOMPLETE</source>
   <translation>INCOMPLET</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/results.py" />
   <source>LVL Handbook</source>
   <translation>Manuel LVL</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/results.py" />
   <source>Passes</source>
   <translation>Vérifié</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/results.py" />
   <source>annex A</source>
   <translation>annexe A</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/results.py" />
   <source>needs the span</source>
   <translation>portée à saisir</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/results.py" />
   <source>table {number}</source>
   <translation>tableau {number}</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/results.py" />
   <source>utilisation {value}</source>
   <translation>taux de travail {value}</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/results.py" />
   <source>{fixity} (β = {beta:.2f})</source>
   <translation>{fixity} (β = {beta:.2f})</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/results.py" />
   <source>{title} (group {number})</source>
   <translation>{title} (groupe {number})</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/simulation.py" />
   <source>F [{unit}]</source>
   <translation>F [{unit}]</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/simulation.py" />
   <source>First load case</source>
   <translation>Premier cas de charge</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/simulation.py" />
   <source>Force [{unit}]</source>
   <translation>Effort [{unit}]</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/simulation.py" />
   <source>K_eng (frame)</source>
   <translation>K_eng (structure)</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/simulation.py" />
   <source>K_rot [{unit}·m/rad]</source>
   <translation>K_rot [{unit}·m/rad]</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/simulation.py" />
   <source>K_ser [{unit}/mm]</source>
   <translation>K_ser [{unit}/mm]</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/simulation.py" />
   <source>Load</source>
   <translation>Charge</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/simulation.py" />
   <source>Load and slip</source>
   <translation>Effort-glissement</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/simulation.py" />
   <source>M [{unit}·m]</source>
   <translation>M [{unit}·m]</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/simulation.py" />
   <source>Mean slip [mm]</source>
   <translation>Glissement moyen [mm]</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/simulation.py" />
   <source>Moment [{unit}·m]</source>
   <translation>Moment [{unit}·m]</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/simulation.py" />
   <source>Moment and rotation</source>
   <translation>Moment-rotation</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/simulation.py" />
   <source>Rotation [mrad]</source>
   <translation>Rotation [mrad]</translation>
  </message>
  <message>
   <location filename="../../core/output/wording/simulation.py" />
   <source>Slip [mm]</source>
   <translation>Glissement [mm]</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/cut_files.py" />
   <source>back</source>
   <translation>arrière</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/cut_files.py" />
   <source>front</source>
   <translation>avant</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/drill_list.py" />
   <source>Steel pin</source>
   <translation>Axe en acier</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/drill_list.py" />
   <source>depth [mm]</source>
   <translation>profondeur [mm]</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/drill_list.py" />
   <source>diameter [mm]</source>
   <translation>diamètre [mm]</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/drill_list.py" />
   <source>drill</source>
   <translation>percer</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/drill_list.py" />
   <source>drill the edge</source>
   <translation>percer le chant</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/drill_list.py" />
   <source>faces</source>
   <translation>faces</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/drill_list.py" />
   <source>fastener</source>
   <translation>organe</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/drill_list.py" />
   <source>hole</source>
   <translation>trou</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/drill_list.py" />
   <source>mark</source>
   <translation>pointer</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/drill_list.py" />
   <source>mark the edge</source>
   <translation>pointer le chant</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/drill_list.py" />
   <source>operation</source>
   <translation>opération</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/drill_list.py" />
   <source>part</source>
   <translation>pièce</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/drill_list.py" />
   <source>verdict</source>
   <translation>verdict</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/folder.py" />
   <source>holds files of the same name that Gousset did not write, or that were edited: {names}</source>
   <translation>contient des fichiers de même nom que Gousset n’a pas écrits, ou qui ont été modifiés : {names}</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/folder.py" />
   <source>is out of date and cannot be removed: close it, or remove it by hand</source>
   <translation>n’est plus à jour et ne peut pas être supprimé : fermez-le, ou supprimez-le vous-même</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/old_cut_files.py" />
   <source>The folder also holds cut files that may be another project's. They were left as they are: {names}</source>
   <translation>Le dossier contient aussi des fichiers de découpe qui sont peut-être ceux d’un autre projet. Ils sont conservés : {names}</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/old_cut_files.py" />
   <source>These cut files were edited or copied, so they were left, and may be out of date: {names}</source>
   <translation>Ces fichiers de découpe ont été modifiés ou copiés : ils sont conservés, et ne sont peut-être plus à jour : {names}</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/supplies.py" />
   <source>Packing</source>
   <translation>Fourrure</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/supplies.py" />
   <source>Washer</source>
   <translation>Rondelle</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/supplies.py" />
   <source>at least {density} kg/m³</source>
   <translation>au moins {density} kg/m³</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/supplies.py" />
   <source>class {grade}</source>
   <translation>classe {grade}</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/supplies.py" />
   <source>for service class {number}</source>
   <translation>pour la classe de service {number}</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/supplies.py" />
   <source>fully threaded screw {size}</source>
   <translation>vis à filetage total {size}</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/supplies.py" />
   <source>head Ø{size}</source>
   <translation>tête Ø{size}</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/supplies.py" />
   <source>thread {length}</source>
   <translation>filetage {length}</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/supplies.py" />
   <source>uncoated</source>
   <translation>sans revêtement</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/supplies.py" />
   <source>{bolt} with nut, grip {grip}</source>
   <translation>{bolt} avec écrou, épaisseur serrée {grip}</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/supplies.py" />
   <source>{coating} or better</source>
   <translation>{coating} ou mieux</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/supplies.py" />
   <source>{thickness} mm in all, on "{name}"</source>
   <translation>{thickness} mm en tout, sur « {name} »</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/supplies.py" />
   <source>Ø{outer}, hole Ø{inner}</source>
   <translation>Ø{outer}, trou Ø{inner}</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/template.py" />
   <source>1:1, front face, {drilling}</source>
   <translation>1:1, face avant, {drilling}</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/template.py" />
   <source>This bar must measure 100 mm: print at 100 %</source>
   <translation>Cette règle doit mesurer 100 mm : imprimer à 100 %</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/template.py" />
   <source>drill {drills}</source>
   <translation>percer à {drills}</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/template.py" />
   <source>no predrilling</source>
   <translation>sans pré-perçage</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/title_block.py" />
   <source>EN 1995-1-1 ({annex}), service class {number}</source>
   <translation>EN 1995-1-1 ({annex}), classe de service {number}</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/title_block.py" />
   <source>Scale</source>
   <translation>Échelle</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/title_block.py" />
   <source>Sheet</source>
   <translation>Feuille</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/title_block.py" />
   <source>Units</source>
   <translation>Unités</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/title_block.py" />
   <source>{verdict}: DO NOT BUILD</source>
   <translation>{verdict} : NE PAS FABRIQUER</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/truss/sheets.py" />
   <source>Bars</source>
   <translation>Barres</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/truss/sheets.py" />
   <source>Bearing force</source>
   <translation>Effort d’appui</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/truss/sheets.py" />
   <source>Bracing that the checks count on</source>
   <translation>Maintiens supposés par les vérifications</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/truss/sheets.py" />
   <source>Cutting list: lengths from tip to tip, angles to the edge</source>
   <translation>Liste de débit : longueurs hors tout, angles sur la rive</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/truss/sheets.py" />
   <source>First end</source>
   <translation>1er about</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/truss/sheets.py" />
   <source>Greatest design reactions</source>
   <translation>Réactions de calcul maximales</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/truss/sheets.py" />
   <source>Hold-down force</source>
   <translation>Effort d’ancrage</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/truss/sheets.py" />
   <source>Joint's sheet</source>
   <translation>Plan de l’assemblage</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/truss/sheets.py" />
   <source>Last end</source>
   <translation>2e about</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/truss/sheets.py" />
   <source>Length</source>
   <translation>Longueur</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/truss/sheets.py" />
   <source>Per truss</source>
   <translation>Par ferme</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/truss/sheets.py" />
   <source>Trusses stand {spacing} mm apart.</source>
   <translation>Entraxe des fermes : {spacing} mm.</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/truss/sheets.py" />
   <source>{names} (notched)</source>
   <translation>{names} (avec entaille)</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/truss/sheets.py" />
   <source>{name}, mirrored</source>
   <translation>{name}, symétrique</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/truss/views.py" />
   <source>Elevation</source>
   <translation>Élévation</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/truss/views.py" />
   <source>Nodes lie on the bars' axes.</source>
   <translation>Les nœuds sont sur les axes des barres.</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/truss/views.py" />
   <source>ends cut at {first} and {last}</source>
   <translation>abouts coupés à {first} et {last}</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/assembly.py" />
   <source>Assembly, front face</source>
   <translation>Ensemble, face avant</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/assembly.py" />
   <source>on each face</source>
   <translation>sur chaque face</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/circles.py" />
   <source>{count} on Ø{diameter}: every {step}°, chord {chord}, first at {angle}°</source>
   <translation>{count} sur Ø{diameter} : tous les {step}°, corde {chord}, premier à {angle}°</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/fittings.py" />
   <source>Fixed support</source>
   <translation>Encastrement</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/fittings.py" />
   <source>Pin Ø{d}, hole Ø{hole}</source>
   <translation>Axe Ø{d}, trou Ø{hole}</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/fittings.py" />
   <source>Pinned support</source>
   <translation>Appui articulé</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/fittings.py" />
   <source>Sliding support</source>
   <translation>Appui glissant</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/fittings.py" />
   <source>to fit tight</source>
   <translation>à ajuster sans jeu</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/member.py" />
   <source>Double step</source>
   <translation>Embrèvement double</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/member.py" />
   <source>Front step</source>
   <translation>Embrèvement avant</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/member.py" />
   <source>Heel step</source>
   <translation>Embrèvement arrière</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/member.py" />
   <source>Housing</source>
   <translation>Entaille</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/member.py" />
   <source>No end here: measured from the node</source>
   <translation>Barre continue : cotes prises depuis le nœud</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/member.py" />
   <source>Set the other holes out from the assembly, the template or the drill list</source>
   <translation>Tracer les autres trous d’après l’assemblage, le gabarit ou la liste de perçage</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/member.py" />
   <source>Slots: {count} × {width} wide, at least to the dashed line</source>
   <translation>Fentes : {count} × {width} de large, au moins jusqu’au trait interrompu</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/member.py" />
   <source>The faces in heavy line bear: to fit tight</source>
   <translation>Les faces en trait fort portent : à ajuster sans jeu</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/member.py" />
   <source>The far face is its mirror image</source>
   <translation>Face arrière symétrique</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/member.py" />
   <source>{notch} for "{name}": {depth} deep, square to the edge</source>
   <translation>{notch} pour « {name} » : profondeur {depth}, d’équerre à la rive</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/member.py" />
   <source>{notch}; {length} of timber in front</source>
   <translation>{notch} ; talon de {length}</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/notes.py" />
   <source>Bearing faces to fit tight, with no gap: {members}.</source>
   <translation>Faces d’appui à ajuster sans jeu : {members}.</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/notes.py" />
   <source>Design reactions on the joint</source>
   <translation>Réactions de calcul sur l’assemblage</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/notes.py" />
   <source>Eccentricity is neglected: each force is taken to act at its fasteners' centre.</source>
   <translation>L’excentricité est négligée : chaque effort est supposé agir au centre de ses organes.</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/notes.py" />
   <source>Fillet weld on both faces of each plate: throat {throat}, length {length}.</source>
   <translation>Soudure d’angle sur les deux faces de chaque plaque : gorge {throat}, longueur {length}.</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/notes.py" />
   <source>Node {node} is the mirror image</source>
   <translation>Le nœud {node} est symétrique</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/notes.py" />
   <source>Node {node} is the same</source>
   <translation>Le nœud {node} est identique</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/notes.py" />
   <source>Pack "{name}" by {thickness} mm in all, over the whole of the joint.</source>
   <translation>Fourrure de {thickness} mm en tout sur « {name} », sur toute l’emprise de l’assemblage.</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/notes.py" />
   <source>The far face is the mirror image of this one.</source>
   <translation>La face arrière est symétrique de celle-ci.</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/notes.py" />
   <source>The truss's table of nodes lists all that this sheet serves.</source>
   <translation>Le tableau des nœuds de la ferme donne tous ceux que couvre ce plan.</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/notes.py" />
   <source>Tolerance: none, as distances may be at their least. Use the 1:1 template.</source>
   <translation>Tolérance : aucune, les distances pouvant être au minimum. Utiliser le gabarit à l’échelle 1.</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/notes.py" />
   <source>Tolerance: this layout leaves only ±{play} mm, not ±{length} mm. Use the 1:1 template.</source>
   <translation>Tolérance : cette disposition ne laisse que ±{play} mm, et non ±{length} mm. Utiliser le gabarit à l’échelle 1.</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/notes.py" />
   <source>Tolerance: ±{length} mm on each place.</source>
   <translation>Tolérance : ±{length} mm sur chaque position.</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/notes.py" />
   <source>{screws} in "{name}", square to its edge. At each mark, from the front: {places}.</source>
   <translation>{screws} dans « {name} », d’équerre à la rive. À chaque repère, depuis la face avant : {places}.</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/notes.py" />
   <source>Ø{drill} in steel</source>
   <translation>Ø{drill} dans l’acier</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/notes.py" />
   <source>Ø{drill} in wood</source>
   <translation>Ø{drill} dans le bois</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/plate.py" />
   <source>Face grain at {angle}° to the side that starts at the datum</source>
   <translation>Fil des faces à {angle}° du côté partant de l’origine</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/plate.py" />
   <source>Take the outline from the template or the cut file</source>
   <translation>Relever le contour sur le gabarit ou le fichier de découpe</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/plate.py" />
   <source>{stock}; {count} per joint</source>
   <translation>{stock} ; {count} par assemblage</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/schedules.py" />
   <source>Axis through the node</source>
   <translation>Axe passant par le nœud</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/schedules.py" />
   <source>Bearing face: to fit tight</source>
   <translation>Face d’appui : sans jeu</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/schedules.py" />
   <source>Datum of a part</source>
   <translation>Origine d’une pièce</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/schedules.py" />
   <source>Direction of the grain</source>
   <translation>Sens du fil du bois</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/schedules.py" />
   <source>Drilled hole</source>
   <translation>Trou percé</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/schedules.py" />
   <source>Driven without a hole</source>
   <translation>Organe posé sans pré-perçage</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/schedules.py" />
   <source>Faces</source>
   <translation>Faces</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/schedules.py" />
   <source>Fastener schedule</source>
   <translation>Répartition des organes</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/schedules.py" />
   <source>Fastener that fails a check</source>
   <translation>Organe non vérifié</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/schedules.py" />
   <source>For {count}</source>
   <translation>Pour {count}</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/schedules.py" />
   <source>Legend</source>
   <translation>Légende</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/schedules.py" />
   <source>Per face</source>
   <translation>Par face</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/schedules.py" />
   <source>Per joint</source>
   <translation>Par assemblage</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/schedules.py" />
   <source>Reference edge</source>
   <translation>Rive de référence</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/schedules.py" />
   <source>Runs on: do not cut</source>
   <translation>Suite : ne pas couper</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/schedules.py" />
   <source>Why this joint must not be built</source>
   <translation>Pourquoi ne pas fabriquer cet assemblage</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/schedules.py" />
   <source>Why this must not be built</source>
   <translation>Pourquoi il ne faut pas construire</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/schedules.py" />
   <source>{count} at each of {marks} marks</source>
   <translation>{count} à chacun des {marks} repères</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/schedules.py" />
   <source>{count} more: see the calculation note</source>
   <translation>{count} de plus : voir la note de calcul</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/schedules.py" />
   <source>{stock}; end cut at {angle}°, set back {length}</source>
   <translation>{stock} ; about à {angle}°, reculement {length}</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/schedules.py" />
   <source>{stock}; end cut square</source>
   <translation>{stock} ; about d’équerre</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/section.py" />
   <source>Section: {names}</source>
   <translation>Coupe : {names}</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/section.py" />
   <source>The points overlap by {length} mm: drawn side by side</source>
   <translation>Recouvrement de {length} mm : organes dessinés côte à côte</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/section.py" />
   <source>{fastener}, from each face</source>
   <translation>{fastener}, depuis chaque face</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/setting_out.py" />
   <source>Point</source>
   <translation>Point</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/setting_out.py" />
   <source>{count} × {fastener}, not predrilled</source>
   <translation>{count} × {fastener}, sans pré-perçage</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/setting_out.py" />
   <source>{count} × Ø{drill} through, for {fastener}</source>
   <translation>{count} × Ø{drill} débouchant, pour {fastener}</translation>
  </message>
  <message>
   <location filename="../../core/output/workshop/views/setting_out.py" />
   <source>{count} × Ø{drill}, {depth} deep, for {fastener}</source>
   <translation>{count} × Ø{drill}, profondeur {depth}, pour {fastener}</translation>
  </message>
  <message>
   <location filename="../../core/shapes/faces.py" />
   <source>back face</source>
   <translation>face arrière</translation>
  </message>
  <message>
   <location filename="../../core/shapes/faces.py" />
   <source>end face</source>
   <translation>face d’about</translation>
  </message>
  <message>
   <location filename="../../core/shapes/faces.py" />
   <source>front face</source>
   <translation>face avant</translation>
  </message>
  <message>
   <location filename="../../core/shapes/faces.py" />
   <source>heel face</source>
   <translation>face de gorge</translation>
  </message>
  <message>
   <location filename="../../core/shapes/members.py" />
   <source>a step this deep does not fit in "{name}" at this angle</source>
   <translation>un embrèvement aussi profond ne tient pas dans « {name} » à cet angle</translation>
  </message>
  <message>
   <location filename="../../core/shapes/members.py" />
   <source>the cuts leave nothing of "{name}"</source>
   <translation>les coupes ne laissent rien de « {name} »</translation>
  </message>
  <message>
   <location filename="../../core/shapes/plate.py" />
   <source>The plate crosses the outer line of "{member}" by {proud:.0f} mm.</source>
   <translation>La plaque dépasse de {proud:.0f} mm la ligne extérieure de « {member} ».</translation>
  </message>
  <message>
   <location filename="../../core/simulation/beams/beam.py" />
   <source>"{name}" is too short to join two parts</source>
   <translation>« {name} » est trop court pour assembler deux pièces</translation>
  </message>
  <message>
   <location filename="../../core/simulation/beams/beam.py" />
   <source>those of "{name}" add up to {total} mm, but it is {thickness} mm thick</source>
   <translation>les plis de « {name} » totalisent {total} mm, pour une épaisseur de {thickness} mm</translation>
  </message>
  <message>
   <location filename="../../core/simulation/beams/fasteners.py" />
   <source>the fasteners need {count} springs, over the limit of {limit}</source>
   <translation>les organes demandent {count} ressorts, au-delà de la limite de {limit}</translation>
  </message>
  <message>
   <location filename="../../core/simulation/beams/foundations.py" />
   <source>{k_pl} is too steep for f_h = {f_h:.1f} and k_el = {k_el:.1f}</source>
   <translation>{k_pl} est trop raide pour f_h = {f_h:.1f} et k_el = {k_el:.1f}</translation>
  </message>
  <message>
   <location filename="../../core/simulation/beams/links.py" />
   <source>"{name}" is fastened to several parts, which the simulation does not cover</source>
   <translation>« {name} » est assemblée à plusieurs pièces, ce que la simulation ne couvre pas</translation>
  </message>
  <message>
   <location filename="../../core/simulation/beams/links.py" />
   <source>a fastener stands in an opening of the plate</source>
   <translation>un organe se trouve dans une ouverture de la plaque</translation>
  </message>
  <message>
   <location filename="../../core/simulation/beams/links.py" />
   <source>in the first load case, "{name}", the timber bears and the fasteners carry nothing: put first a case that opens the joint</source>
   <translation>dans le premier cas de charge, « {name} », le bois porte et les organes ne reprennent rien : placez en premier un cas qui ouvre l’assemblage</translation>
  </message>
  <message>
   <location filename="../../core/simulation/beams/links.py" />
   <source>the first load case, "{name}", puts no force on the fasteners</source>
   <translation>le premier cas de charge, « {name} », ne charge pas les organes</translation>
  </message>
  <message>
   <location filename="../../core/simulation/beams/links.py" />
   <source>the simulation covers no stack of five members or more</source>
   <translation>la simulation ne traite pas les empilages de cinq pièces ou plus</translation>
  </message>
  <message>
   <location filename="../../core/simulation/beams/links.py" />
   <source>the simulation needs a load case to give it a direction</source>
   <translation>la simulation demande un cas de charge, qui lui donne sa direction</translation>
  </message>
  <message>
   <location filename="../../core/simulation/extraction.py" />
   <source>the curve ends before the wood yields</source>
   <translation>la courbe s’arrête avant la plastification du bois</translation>
  </message>
  <message>
   <location filename="../../core/simulation/extraction.py" />
   <source>the curve must rise from under 40 % of its strength at 5 mm</source>
   <translation>la courbe doit monter depuis moins de 40 % de sa portance à 5 mm</translation>
  </message>
  <message>
   <location filename="../../core/simulation/membranes/flexibility.py" />
   <source>"{name}" is too thin to be meshed: choose rigid members</source>
   <translation>« {name} » est trop mince pour être maillée : choisissez des barres rigides</translation>
  </message>
  <message>
   <location filename="../../core/simulation/membranes/flexibility.py" />
   <source>a fastener lies outside "{name}"</source>
   <translation>un organe se trouve hors de « {name} »</translation>
  </message>
  <message>
   <location filename="../../core/simulation/membranes/flexibility.py" />
   <source>elastic members are limited to {limit} fasteners: choose rigid ones</source>
   <translation>les barres élastiques sont limitées à {limit} organes : choisissez des barres rigides</translation>
  </message>
  <message>
   <location filename="../../core/simulation/references.py" />
   <source>Jockwer and Jorissen</source>
   <translation>Jockwer et Jorissen</translation>
  </message>
  <message>
   <location filename="../../core/simulation/references.py" />
   <source>Lemaître, (t/d)^0.15</source>
   <translation>Lemaître, (t/d)^0,15</translation>
  </message>
  <message>
   <location filename="../../core/simulation/references.py" />
   <source>SIA 265</source>
   <translation>SIA 265</translation>
  </message>
  <message>
   <location filename="../../core/simulation/remarks.py" />
   <source>The bilinear law yields at 1 mm, as suits dowels. For the stiffness of nails and small screws, choose another law or give k_el.</source>
   <translation>La loi bilinéaire plastifie à 1 mm, ce qui convient aux broches. Pour la raideur des pointes et des petites vis, choisissez une autre loi ou donnez k_el.</translation>
  </message>
  <message>
   <location filename="../../core/simulation/remarks.py" />
   <source>The curves are those of the fasteners alone, under what the bearing faces leave to them. A closed face would make the joint stiffer.</source>
   <translation>Les courbes sont celles des seuls organes, sous ce que les faces d’appui leur laissent. Une face fermée rendrait l’assemblage plus raide.</translation>
  </message>
  <message>
   <location filename="../../core/simulation/remarks.py" />
   <source>The fasteners carry the reaction and the applied loads, but the give of the support, and of the parts between those loads and the fasteners, is not modelled.</source>
   <translation>Les organes reprennent la réaction et les charges appliquées, mais la souplesse de l’appui, et celle des pièces entre ces charges et les organes, n’est pas modélisée.</translation>
  </message>
  <message>
   <location filename="../../core/simulation/response.py" />
   <source>For a design to Eurocode 5, use the Eurocode 5 stiffness: as it is for deflections, and two thirds of it for forces. To give a frame model the simulated stiffness instead, use K_eng. The others are for comparison.</source>
   <translation>Pour un calcul à l’Eurocode 5, prenez la raideur de l’Eurocode 5 : telle quelle pour les flèches, ses deux tiers pour les efforts. Pour donner plutôt la raideur simulée à un modèle de barres, prenez K_eng. Les autres servent de comparaison.</translation>
  </message>
  <message>
   <location filename="../../core/simulation/response.py" />
   <source>These are mean values, without brittle failure or rope effect. They never change the Eurocode verdict.</source>
   <translation>Valeurs moyennes, sans rupture fragile ni effet de corde. Elles ne changent jamais le verdict Eurocode.</translation>
  </message>
  <message>
   <location filename="../../core/simulation/response.py" />
   <source>{first} {second}</source>
   <translation>{first} {second}</translation>
  </message>
  <message>
   <location filename="../../core/simulation/run.py" />
   <source>The solver did not converge beyond a slip of {slip:.2f} mm, so the curve stops there.</source>
   <translation>Le calcul n’a pas convergé au-delà de {slip:.2f} mm de glissement : la courbe s’y arrête.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>"{member}" needs at least {count} of "{name}" per face, and there is no room for them.</source>
   <translation>« {member} » demande au moins {count} organes « {name} » par face, et la place manque.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>"{member}" would need to be about {thickness} mm thick, or deeper, or of a better grade.</source>
   <translation>Il faudrait à « {member} » environ {thickness} mm d'épaisseur, ou plus de hauteur, ou une meilleure classe.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>A deeper member would help, or a thinner fastener, which needs less room.</source>
   <translation>Essayez une barre plus haute, ou un organe plus fin, qui demande moins de place.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>A larger outline, or the automatic one, would give more room.</source>
   <translation>Un contour plus grand, ou le contour automatique, donnerait plus de place.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>A plate about {thickness} mm thick would help, or a stronger one.</source>
   <translation>Essayez une plaque d'environ {thickness} mm d'épaisseur, ou plus résistante.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>A stronger fastener or a deeper member would help.</source>
   <translation>Essayez un organe plus résistant ou une barre plus haute.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>A weld with a throat of {throat} mm would help, or a longer one.</source>
   <translation>Il faudrait une soudure de {throat} mm de gorge, ou une soudure plus longue.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>A wider outline, drawn by hand, may also help.</source>
   <translation>Un contour plus large, dessiné à la main, peut aussi convenir.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>Declare a smaller hole.</source>
   <translation>Déclarez un trou plus petit.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>Declare the fastener as predrilled, with a pilot of the usual size.</source>
   <translation>Déclarez un pré-perçage pour cet organe, au diamètre usuel.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>In "{member}", the end and edge distances leave no room for "{name}".</source>
   <translation>Dans « {member} », les distances aux extrémités et aux rives ne laissent aucune place pour « {name} ».</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>Move the screws against splitting, or use more or longer ones.</source>
   <translation>Déplacez les vis contre le fendage, ou prenez-en davantage ou de plus longues.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>No layout passes in "{member}"; the nearest has {count} fasteners per face. {failure}</source>
   <translation>Aucune disposition n'est vérifiée dans « {member} » ; la plus proche compte {count} organes par face. {failure}</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>No layout passes; the nearest has {count} fasteners per face. {failure}</source>
   <translation>Aucune disposition n'est vérifiée ; la plus proche compte {count} organes par face. {failure}</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>Predrilling would shorten the spacings and distances.</source>
   <translation>Un pré-perçage réduirait les espacements et les distances.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>Sizing needs the joint's real forces, so it waits until they balance.</source>
   <translation>Le dimensionnement demande les efforts réels de l’assemblage : il attend donc qu’ils s’équilibrent.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>The eccentricity adds a moment. It may be neglected where the gusset only backs up a carpentry joint (FCBA guide 7.1).</source>
   <translation>L'excentricité ajoute un moment. Elle peut être négligée si le gousset ne fait que compléter un assemblage traditionnel (guide FCBA 7.1).</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>The group in "{member}" is locked: unlock it to size it.</source>
   <translation>Le groupe de « {member} » est verrouillé : déverrouillez-le pour le dimensionner.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>The group in "{member}" keeps its layout: size every group to replace it.</source>
   <translation>Le groupe de « {member} » garde sa disposition : dimensionnez tous les groupes pour la remplacer.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>The group in "{member}" shares its bolts with another: move them by hand.</source>
   <translation>Le groupe de « {member} » partage ses boulons avec un autre : déplacez-les à la main.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>The group keeps its circles. Empty it to let rows be tried too.</source>
   <translation>Le groupe garde ses couronnes. Videz-le pour que des files soient aussi essayées.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>The layout is irregular, because no plain grid passes. {failure}</source>
   <translation>La disposition est irrégulière, car aucune grille simple n’est vérifiée. {failure}</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>The optimal method has no such limit.</source>
   <translation>La méthode optimale n'a pas cette limite.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>The plate buckles between the groups: less free length would help.</source>
   <translation>La plaque flambe entre les groupes : il faudrait réduire sa longueur libre.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>Use a fastener with a better coating.</source>
   <translation>Prenez un organe mieux protégé contre la corrosion.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>Use a fastener with a wider head.</source>
   <translation>Prenez un organe à tête plus large.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>Use a longer fastener, or a thinner plate.</source>
   <translation>Prenez un organe plus long, ou une plaque plus mince.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>Use a panel that is made for this service class.</source>
   <translation>Prenez un panneau prévu pour cette classe de service.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>Use a shorter fastener, or a thicker plate or member.</source>
   <translation>Prenez un organe plus court, ou une plaque ou une barre plus épaisse.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>Use a thicker fastener, or one of stronger steel.</source>
   <translation>Prenez un organe plus gros, ou d'un acier plus résistant.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>Use a thicker member.</source>
   <translation>Prenez une barre plus épaisse.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>Use a thicker pin or plate, or leave more plate round the pin.</source>
   <translation>Prenez un axe plus gros ou une plaque plus épaisse, ou laissez plus d’acier autour de l’axe.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>{title}, in "{part}": {message}.</source>
   <translation>{title}, dans « {part} » : {message}.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/failures.py" />
   <source>{title}: {message}.</source>
   <translation>{title} : {message}.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/notches.py" />
   <source>"{member}" and what bears on it would pass at a thickness of {thickness} mm.</source>
   <translation>« {member} » et ce qui s’y appuie seraient vérifiés avec une épaisseur de {thickness} mm.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/notches.py" />
   <source>"{member}" needs {length} mm more timber in front of the notch: start it at {start:.0f} mm.</source>
   <translation>Il manque {length} mm au talon de « {member} » : faites commencer cette barre à {start:.0f} mm.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/notches.py" />
   <source>A bearing {length} mm long would pass.</source>
   <translation>Un appui de {length} mm de long serait vérifié.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/notches.py" />
   <source>Make the front notch for "{member}" {depth:.1f} mm deep.</source>
   <translation>Donnez {depth:.1f} mm de profondeur à l’entaille avant pour « {member} ».</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/notches.py" />
   <source>No notch in "{member}" can carry this thrust.</source>
   <translation>Aucune entaille dans « {member} » ne peut reprendre cette poussée.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/advice/notches.py" />
   <source>The notch for "{member}" would pass at a depth of {depth} mm.</source>
   <translation>L’entaille pour « {member} » serait vérifiée avec une profondeur de {depth} mm.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/compare/options.py" />
   <source>{name} ({kind})</source>
   <translation>{name} ({kind})</translation>
  </message>
  <message>
   <location filename="../../core/sizing/compare/options.py" />
   <source>{name} ({kind}, predrilled)</source>
   <translation>{name} ({kind}, avec pré-perçage)</translation>
  </message>
  <message>
   <location filename="../../core/sizing/compare/series.py" />
   <source>The plate is too weak even at {thickness} mm.</source>
   <translation>La plaque est trop faible, même en {thickness} mm.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/derivation.py" />
   <source>Design capacity at one position</source>
   <translation>Résistance de calcul à un emplacement</translation>
  </message>
  <message>
   <location filename="../../core/sizing/derivation.py" />
   <source>Diameter of the circle</source>
   <translation>Diamètre de la couronne</translation>
  </message>
  <message>
   <location filename="../../core/sizing/derivation.py" />
   <source>Fasteners in the longest row</source>
   <translation>Organes dans la file la plus longue</translation>
  </message>
  <message>
   <location filename="../../core/sizing/derivation.py" />
   <source>Fasteners on the circle</source>
   <translation>Organes sur la couronne</translation>
  </message>
  <message>
   <location filename="../../core/sizing/derivation.py" />
   <source>Governing force, without the moment</source>
   <translation>Effort déterminant, sans le moment</translation>
  </message>
  <message>
   <location filename="../../core/sizing/derivation.py" />
   <source>No layout can have fewer</source>
   <translation>Aucune disposition ne peut en avoir moins</translation>
  </message>
  <message>
   <location filename="../../core/sizing/derivation.py" />
   <source>Spacing across the grain</source>
   <translation>Espacement en travers du fil</translation>
  </message>
  <message>
   <location filename="../../core/sizing/derivation.py" />
   <source>Spacing along the grain</source>
   <translation>Espacement suivant le fil</translation>
  </message>
  <message>
   <location filename="../../core/sizing/derivation.py" />
   <source>Usable height</source>
   <translation>Hauteur utile</translation>
  </message>
  <message>
   <location filename="../../core/sizing/joint.py" />
   <source>Fasteners in "{member}"</source>
   <translation>Organes dans « {member} »</translation>
  </message>
  <message>
   <location filename="../../core/sizing/joint.py" />
   <source>Sizing was cancelled.</source>
   <translation>Le dimensionnement a été annulé.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/results.py" />
   <source>optimal</source>
   <translation>optimale</translation>
  </message>
  <message>
   <location filename="../../core/sizing/results.py" />
   <source>simplified</source>
   <translation>simplifiée</translation>
  </message>
  <message>
   <location filename="../../core/sizing/screws.py" />
   <source>"{member}" would split, so it is given fully threaded screws across its grain: {count} of "{name}".</source>
   <translation>« {member} » se fendrait ; des vis à filetage total sont donc posées en travers de son fil : {count} × « {name} ».</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/method.py" />
   <source>The simplified method ignores eccentricity, which this joint includes, and its layout fails under the moment that this adds.</source>
   <translation>La méthode simplifiée ignore l'excentricité, que cet assemblage prend en compte, et sa disposition n'est pas vérifiée sous le moment qui en résulte.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/prescription.py" />
   <source>Capacity of the group, both faces together</source>
   <translation>Résistance du groupe, les deux faces ensemble</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/prescription.py" />
   <source>Characteristic force</source>
   <translation>Effort caractéristique</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/prescription.py" />
   <source>Depth of the member, less its notches</source>
   <translation>Hauteur de la barre, entailles déduites</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/prescription.py" />
   <source>Design force in "{load}"</source>
   <translation>Effort de calcul sous « {load} »</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/prescription.py" />
   <source>Fasteners in each row: the fewest that carry F_k</source>
   <translation>Organes par file : le minimum qui reprend F_k</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/prescription.py" />
   <source>Greatest row spacing</source>
   <translation>Espacement maximal des files</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/prescription.py" />
   <source>Least edge distance</source>
   <translation>Distance minimale aux rives</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/prescription.py" />
   <source>Least end distance</source>
   <translation>Distance minimale aux extrémités</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/prescription.py" />
   <source>Least row spacing</source>
   <translation>Espacement minimal des files</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/prescription.py" />
   <source>Least spacing along the grain</source>
   <translation>Espacement minimal suivant le fil</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/prescription.py" />
   <source>Most rows: m_fit rounded down</source>
   <translation>Nombre maximal de files : partie entière de m_fit</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/prescription.py" />
   <source>One fastener, as the guide's tables assume</source>
   <translation>Un organe, selon les hypothèses des tableaux du guide</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/prescription.py" />
   <source>Rows needed, with one in each</source>
   <translation>Files nécessaires, à un organe par file</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/prescription.py" />
   <source>Rows that fit</source>
   <translation>Files qui tiennent dans la hauteur</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/prescription.py" />
   <source>Rows: m_1 rounded up, and at most m_max</source>
   <translation>Files : m_1 arrondi à l'entier supérieur, et au plus m_max</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/prescription.py" />
   <source>Safety and duration</source>
   <translation>Sécurité et durée de chargement</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/validity.py" />
   <source>In "{member}", the simplified method needs {needed:.1f} mm ({times}d) of {what}, not {actual:.1f}.</source>
   <translation>Dans « {member} », la méthode simplifiée demande {needed:.1f} mm ({times}d) de {what}, et non {actual:.1f}.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/validity.py" />
   <source>The simplified method cannot take the moment in "{member}".</source>
   <translation>La méthode simplifiée ne peut pas reprendre le moment dans « {member} ».</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/validity.py" />
   <source>The simplified method covers {grades}, not the {grade} of "{member}".</source>
   <translation>La méthode simplifiée couvre {grades}, pas le {grade} de « {member} ».</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/validity.py" />
   <source>The simplified method is for gussets of {low} to {high} mm, not {thickness}.</source>
   <translation>La méthode simplifiée vise les goussets de {low} à {high} mm, pas de {thickness}.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/validity.py" />
   <source>The simplified method is for gussets, and "{member}" is joined to "{other}".</source>
   <translation>La méthode simplifiée vise les goussets, or « {member} » est assemblé à « {other} ».</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/validity.py" />
   <source>The simplified method is for plywood, OSB and particleboard, not {name}.</source>
   <translation>La méthode simplifiée vise le contreplaqué, l'OSB et le panneau de particules, pas {name}.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/validity.py" />
   <source>The simplified method is for round nails and screws, not "{name}" ({kind}).</source>
   <translation>La méthode simplifiée vise les pointes rondes et les vis, pas « {name} » ({kind}).</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/validity.py" />
   <source>The simplified method needs "{member}" to be in one piece.</source>
   <translation>La méthode simplifiée demande que « {member} » soit d'une seule pièce.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/validity.py" />
   <source>The simplified method needs "{member}" to be predrilled.</source>
   <translation>La méthode simplifiée demande un pré-perçage dans « {member} ».</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/validity.py" />
   <source>The simplified method needs "{member}" to have one group only.</source>
   <translation>La méthode simplifiée demande un seul groupe dans « {member} ».</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/validity.py" />
   <source>The simplified method needs "{name}" to be of wire with f_u of at least {least} MPa.</source>
   <translation>La méthode simplifiée demande pour « {name} » un fil de f_u au moins égal à {least} MPa.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/validity.py" />
   <source>The simplified method needs "{name}" to be {low} to {high} mm thick, not {d}.</source>
   <translation>La méthode simplifiée demande pour « {name} » un diamètre de {low} à {high} mm, et non {d}.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/validity.py" />
   <source>The simplified method needs "{name}" to declare {key} of at least {least}.</source>
   <translation>La méthode simplifiée demande que « {name} » déclare un {key} d'au moins {least}.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/validity.py" />
   <source>The simplified method needs "{name}" to have a head of 2d.</source>
   <translation>La méthode simplifiée demande pour « {name} » une tête de 2d.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/validity.py" />
   <source>The simplified method needs "{name}" to have an ETA.</source>
   <translation>La méthode simplifiée demande que « {name} » relève d'une ETE.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/validity.py" />
   <source>The simplified method needs a gusset on both faces.</source>
   <translation>La méthode simplifiée demande un gousset sur chaque face.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/validity.py" />
   <source>The simplified method needs plywood with ρ_k of at least {least} kg/m³, not {rho}.</source>
   <translation>La méthode simplifiée demande un contreplaqué de ρ_k au moins égal à {least} kg/m³, et non {rho}.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/simplified/validity.py" />
   <source>The simplified method needs the values of "{name}" at a rho_a of {rho} kg/m³.</source>
   <translation>La méthode simplifiée demande les valeurs de « {name} » pour un rho_a de {rho} kg/m³.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/truss/rounds.py" />
   <source>"{bar}" was enlarged to {thickness} × {depth} mm.</source>
   <translation>La section de « {bar} » a été portée à {thickness} × {depth} mm.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/truss/rounds.py" />
   <source>Each new layout draws more moment to this joint, so the rounds did not settle. Take deeper bars or larger fasteners.</source>
   <translation>Chaque nouvelle disposition attire plus de moment dans cet assemblage : le calcul n’a donc pas convergé. Prenez des barres plus hautes ou des organes plus gros.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/truss/rounds.py" />
   <source>The joints have more fasteners than their strength needs, since their slip would let the truss move too far.</source>
   <translation>Les assemblages ont plus d’organes que n’en demande leur résistance, car leur glissement laisserait la ferme trop se déformer.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/truss/rounds.py" />
   <source>fails with the layout that it was given: size everything again</source>
   <translation>n’est pas vérifié avec la disposition qu’il a reçue : redimensionnez l’ensemble</translation>
  </message>
  <message>
   <location filename="../../core/sizing/truss/rounds.py" />
   <source>has no fastener to lay out: give the truss a fastener</source>
   <translation>n’a aucun organe à disposer : donnez un organe à la ferme</translation>
  </message>
  <message>
   <location filename="../../core/sizing/workshop/rules.py" />
   <source>Gusset: a free side measures {length:.0f} mm, which is not a multiple of 5.</source>
   <translation>Gousset : un côté libre mesure {length:.0f} mm, ce qui n’est pas un multiple de 5.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/workshop/rules.py" />
   <source>Gusset: it covers only {percent:.0f}% of the depth of "{member}".</source>
   <translation>Gousset : il ne couvre que {percent:.0f} % de la hauteur de « {member} ».</translation>
  </message>
  <message>
   <location filename="../../core/sizing/workshop/rules.py" />
   <source>Gusset: it hangs {distance:.0f} mm below "{member}", over the support.</source>
   <translation>Gousset : il descend de {distance:.0f} mm sous « {member} », au droit de l’appui.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/workshop/rules.py" />
   <source>Gusset: it has a corner of {angle:.0f}°.</source>
   <translation>Gousset : il a un angle de {angle:.0f}°.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/workshop/rules.py" />
   <source>Gusset: it has {count} sides.</source>
   <translation>Gousset : il a {count} côtés.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/workshop/rules.py" />
   <source>Gusset: it is not a rectangle.</source>
   <translation>Gousset : ce n’est pas un rectangle.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/workshop/rules.py" />
   <source>Pattern: the fasteners in "{member}" are not a full grid in steps of 5 mm.</source>
   <translation>Motif : les organes de « {member} » ne forment pas une grille complète au pas de 5 mm.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/workshop/rules.py" />
   <source>Reserve: no layout was found that brings this check from {utilisation:.2f} down to {target:.2f}: {title}.</source>
   <translation>Réserve : aucune disposition trouvée ne ramène cette vérification de {utilisation:.2f} à {target:.2f} : {title}.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/workshop/rules.py" />
   <source>Spread: the fasteners in "{member}" stand in one line.</source>
   <translation>Répartition : les organes de « {member} » sont sur une seule ligne.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/workshop/rules.py" />
   <source>Spread: the fasteners in "{member}" stand {spread:.0f} mm apart across the grain, on steel.</source>
   <translation>Répartition : les organes de « {member} » s’étalent sur {spread:.0f} mm en travers du fil, sur de l’acier.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/workshop/rules.py" />
   <source>Spread: the rows in "{member}" are {distance:.0f} mm off its axis.</source>
   <translation>Répartition : les files de « {member} » sont décalées de {distance:.0f} mm de son axe.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/workshop/rules.py" />
   <source>Spread: the rows in "{member}" span {spread:.0f} mm, less than half of its usable height of {height:.0f} mm.</source>
   <translation>Répartition : les files de « {member} » occupent {spread:.0f} mm, soit moins de la moitié de sa hauteur utile de {height:.0f} mm.</translation>
  </message>
  <message>
   <location filename="../../core/sizing/workshop/rules.py" />
   <source>Tolerance: the fasteners in "{member}" cannot stray by {tolerance} mm. Mark their places exactly.</source>
   <translation>Tolérance : les organes de « {member} » ne peuvent pas s’écarter de {tolerance} mm. Tracez leur position exactement.</translation>
  </message>
  <message>
   <location filename="../../core/statics/load_cases.py" />
   <source>For the two materials together</source>
   <translation>Pour les deux matériaux réunis</translation>
  </message>
  <message>
   <location filename="../../core/statics/load_cases.py" />
   <source>{material}, service class {number}, load duration: {duration}</source>
   <translation>{material}, classe de service {number}, durée de chargement : {duration}</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/bars.py" />
   <source>Axial force and bending</source>
   <translation>Effort normal et flexion</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/bars.py" />
   <source>Bending stress</source>
   <translation>Contrainte de flexion</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/bars.py" />
   <source>Buckling in the plane</source>
   <translation>Flambement dans le plan</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/bars.py" />
   <source>Buckling length in the plane</source>
   <translation>Longueur de flambement dans le plan</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/bars.py" />
   <source>Buckling out of the plane</source>
   <translation>Flambement hors plan</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/bars.py" />
   <source>Characteristic strength</source>
   <translation>Résistance caractéristique</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/bars.py" />
   <source>Distance between lateral restraints</source>
   <translation>Distance entre maintiens latéraux</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/bars.py" />
   <source>Fifth-percentile modulus of elasticity</source>
   <translation>Module d’élasticité au fractile de 5 %</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/bars.py" />
   <source>Greatest compression in the span</source>
   <translation>Compression maximale dans la travée</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/bars.py" />
   <source>Greatest moment in the span, with that of any bearing face</source>
   <translation>Moment maximal dans la travée, avec celui des faces de contact</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/bars.py" />
   <source>Greatest shear in the span</source>
   <translation>Effort tranchant maximal dans la travée</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/bars.py" />
   <source>Greatest tension in the span</source>
   <translation>Traction maximale dans la travée</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/bars.py" />
   <source>Length factor</source>
   <translation>Coefficient de longueur</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/bars.py" />
   <source>N = {axial} and M = {moment}</source>
   <translation>N = {axial} et M = {moment}</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/bars.py" />
   <source>Plies</source>
   <translation>Composition</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/bars.py" />
   <source>Shear in the bar</source>
   <translation>Cisaillement dans la barre</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/bars.py" />
   <source>V = {shear}</source>
   <translation>V = {shear}</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/bars.py" />
   <source>between {start} and {end}: {forces}</source>
   <translation>entre {start} et {end} : {forces}</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/bars.py" />
   <source>{forces}, over {length:.0f} mm</source>
   <translation>{forces}, sur {length:.0f} mm</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/completeness.py" />
   <source>"{one}" and "{other}" cross where they share no node</source>
   <translation>« {one} » et « {other} » se croisent sans nœud commun</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/completeness.py" />
   <source>its outline at "{node}" leaves it {depth:.0f} mm deep halfway to the next node: bring the outline back to the full depth, or reduce the bar's depth</source>
   <translation>son contour en « {node} » ne lui laisse que {depth:.0f} mm de hauteur à mi-chemin du nœud suivant : ramenez le contour à la pleine hauteur, ou réduisez la hauteur de la barre</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/completeness.py" />
   <source>the action "{action}" is in no ultimate combination: add one, or remove them all so that those of EN 1990 are generated</source>
   <translation>l’action « {action} » n’entre dans aucune combinaison ELU : ajoutez-en une, ou supprimez-les toutes pour que celles de l’EN 1990 soient générées</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/completeness.py" />
   <source>the fasteners of "{one}" reach those of "{other}"</source>
   <translation>les organes de « {one} » atteignent ceux de « {other} »</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/completeness.py" />
   <source>the plates at "{one}" and "{other}" overlap</source>
   <translation>les plaques de « {one} » et de « {other} » se chevauchent</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/completeness.py" />
   <source>the truss has no load to be checked for</source>
   <translation>la ferme n’a aucune charge à reprendre</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/deflection.py" />
   <source>Camber</source>
   <translation>Contreflèche</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/deflection.py" />
   <source>Creep of timber and joints, under G + Σ ψ2 Q</source>
   <translation>Fluage du bois et des assemblages, sous G + Σ ψ2 Q</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/deflection.py" />
   <source>Deflection between nodes</source>
   <translation>Flèche entre nœuds</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/deflection.py" />
   <source>Final deflection</source>
   <translation>Flèche finale</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/deflection.py" />
   <source>Instantaneous deflection</source>
   <translation>Flèche instantanée</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/deflection.py" />
   <source>Limit</source>
   <translation>Limite</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/deflection.py" />
   <source>Net final deflection</source>
   <translation>Flèche résultante finale</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/deflection.py" />
   <source>Span, or twice a cantilever</source>
   <translation>Portée, ou deux fois le porte-à-faux</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/deflection.py" />
   <source>Sway</source>
   <translation>Déplacement horizontal</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/deflection.py" />
   <source>Under its permanent actions alone</source>
   <translation>Sous ses seules actions permanentes</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/deflection.py" />
   <source>Under the combination, with E_mean and K_ser</source>
   <translation>Sous la combinaison, avec E_mean et K_ser</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/deflection.py" />
   <source>w_fin</source>
   <translation>w_fin</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/deflection.py" />
   <source>w_inst(Q)</source>
   <translation>w_inst(Q)</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/deflection.py" />
   <source>w_net,fin</source>
   <translation>w_net,fin</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/deflection.py" />
   <source>{symbol} = {moved:.1f} mm against {limit:.1f} mm (L/{divisor})</source>
   <translation>{symbol} = {moved:.1f} mm pour {limit:.1f} mm (L/{divisor})</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/remarks.py" />
   <source>No combination holds the permanent actions alone. Its k_mod is the lowest, so it may govern.</source>
   <translation>Aucune combinaison ne contient les seules actions permanentes. Son k_mod est le plus faible : elle peut donc être déterminante.</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/remarks.py" />
   <source>Nothing holds these bars sideways between their ends: {bars}. If battens, purlins or bracing do, enter their spacing as the bar's restraint.</source>
   <translation>Rien ne maintient ces barres latéralement entre leurs extrémités : {bars}. Si des liteaux, des pannes ou un contreventement le font, saisissez leur espacement comme maintien de la barre.</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/remarks.py" />
   <source>The action "{action}" is as entered: it no longer follows the roof or the shape.</source>
   <translation>L’action « {action} » est celle qui a été saisie : elle ne suit plus la toiture ni la géométrie.</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/remarks.py" />
   <source>The action "{action}" is one more case of {kind}, and never acts with those that the roof generates. It must hold the whole load of that case.</source>
   <translation>L’action « {action} » est un cas de {kind} de plus, qui n’agit jamais avec ceux que la toiture génère. Elle doit contenir toute la charge de ce cas.</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/remarks.py" />
   <source>The analysis is of first order, in the truss's plane. Fire, earthquakes, vibration and the lifting of the truss are not covered.</source>
   <translation>Le calcul est au premier ordre, dans le plan de la ferme. Le feu, le séisme, les vibrations et le levage de la ferme ne sont pas traités.</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/remarks.py" />
   <source>The bars' own weight is not added: the permanent loads must include it.</source>
   <translation>Le poids propre des barres n’est pas ajouté : les charges permanentes doivent le comprendre.</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/remarks.py" />
   <source>The bracing is not checked. It must hold each bar sideways and against twisting at its ends, and at the spacing of its restraints.</source>
   <translation>Le contreventement n’est pas vérifié. Il doit maintenir chaque barre latéralement et en torsion à ses extrémités, et à l’espacement de ses maintiens.</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/remarks.py" />
   <source>The duration of "{load}" is shorter than that of any action in it, which raises its k_mod.</source>
   <translation>La durée de « {load} » est plus courte que celle de chacune de ses actions, ce qui augmente son k_mod.</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/remarks.py" />
   <source>The fixing of "{bar}" to its support at "{node}" is not checked. Give that node's joint a plate to have it checked.</source>
   <translation>La fixation de « {bar} » sur son appui en « {node} » n’est pas vérifiée. Donnez une plaque à l’assemblage de ce nœud pour qu’elle le soit.</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/remarks.py" />
   <source>The generated loads leave out snow against obstacles or overhanging the eaves, the point load of maintenance, imposed loads on part of the ceiling, hills, dominant openings, and wind on the walls below the supports.</source>
   <translation>Les charges générées ne comprennent ni la neige accumulée contre un obstacle ou en débord de toiture, ni la charge ponctuelle d’entretien, ni les charges d’exploitation sur une partie du plafond, ni le relief, ni les ouvertures dominantes, ni le vent sur les murs sous les appuis.</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/remarks.py" />
   <source>The joints are taken as {analysis}, so the forces and the deflection leave out their slip and their real stiffness.</source>
   <translation>Les assemblages sont pris de type « {analysis} » : les efforts et la flèche ignorent donc leur glissement et leur rigidité réelle.</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/remarks.py" />
   <source>The net coefficients load only the roof. Enter any wind on the posts yourself.</source>
   <translation>Les coefficients nets ne chargent que la toiture. Saisissez vous-même le vent sur les poteaux.</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/remarks.py" />
   <source>The permanent action "{action}" is left out of "{load}".</source>
   <translation>L’action permanente « {action} » manque dans « {load} ».</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/remarks.py" />
   <source>The play of bolts in their holes adds to the deflection, and is not counted.</source>
   <translation>Le jeu des boulons dans leurs trous s’ajoute à la flèche, et n’est pas compté.</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/remarks.py" />
   <source>The purlins are {spacing:.0f} mm apart, but these bars are taken as held sideways more closely: {bars}. Unless something else holds them, raise their restraint.</source>
   <translation>Les pannes sont espacées de {spacing:.0f} mm, mais ces barres sont supposées maintenues latéralement à intervalles plus courts : {bars}. Si rien d’autre ne les maintient, augmentez leur distance entre maintiens.</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/remarks.py" />
   <source>The roof has no {kind} load.</source>
   <translation>La toiture n’a pas de charge de type « {kind} ».</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/remarks.py" />
   <source>The roof is loaded only as far as the outermost nodes: draw any overhang.</source>
   <translation>La toiture n’est chargée que jusqu’aux nœuds extrêmes : dessinez tout débord.</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/remarks.py" />
   <source>The support at "{node}" is on "{bar}", which ends against "{other}". Put it on "{other}" in that joint, or move it under the full depth of "{bar}".</source>
   <translation>L’appui en « {node} » est sous « {bar} », qui se termine contre « {other} ». Placez-le sous « {other} » dans cet assemblage, ou déplacez-le sous la pleine hauteur de « {bar} ».</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/remarks.py" />
   <source>The support at "{node}" must be held down for {force}, in "{load}".</source>
   <translation>L’appui en « {node} » doit être ancré pour {force}, sous « {load} ».</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/remarks.py" />
   <source>The supports must hold a thrust of {force} between them without spreading. If they give way, the forces are not those shown: make one a roller.</source>
   <translation>Les appuis doivent reprendre une poussée de {force} sans s’écarter. S’ils cèdent, les efforts ne sont plus ceux indiqués : rendez l’un d’eux glissant.</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/remarks.py" />
   <source>What the truss stands on is not checked, nor is its anchorage: see the reactions.</source>
   <translation>Ce qui porte la ferme n’est pas vérifié, ni son ancrage : voir les réactions.</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/second_order.py" />
   <source>Factor on the thrusts at which the frame sways</source>
   <translation>Facteur sur les compressions pour lequel l’ossature devient instable</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/second_order.py" />
   <source>Joints under second-order sway</source>
   <translation>Assemblages sous les effets du second ordre</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/second_order.py" />
   <source>Utilisation of the joint, to the first order</source>
   <translation>Taux de travail de l’assemblage, au premier ordre</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/second_order.py" />
   <source>the frame would sway under {factor:.1f} times its thrusts, which raises the forces at "{node}"</source>
   <translation>l’ossature serait instable sous {factor:.1f} fois ses compressions, ce qui majore les efforts en « {node} »</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/sections.py" />
   <source>"{bar}" would pass in {thickness} × {depth} mm.</source>
   <translation>« {bar} » serait vérifié en {thickness} × {depth} mm.</translation>
  </message>
  <message>
   <location filename="../../core/truss/checks/sections.py" />
   <source>No standard section of {grade} will do for "{bar}": restrain it more closely, shorten its span, or take a stronger grade.</source>
   <translation>Aucune section courante en {grade} ne convient pour « {bar} » : rapprochez ses maintiens, réduisez sa portée, ou prenez une classe plus résistante.</translation>
  </message>
  <message>
   <location filename="../../core/truss/frame/mechanism.py" />
   <source>has no bar</source>
   <translation>n’a aucune barre</translation>
  </message>
  <message>
   <location filename="../../core/truss/frame/mechanism.py" />
   <source>has no support: give one node a pin, and another a roller</source>
   <translation>elle n’a aucun appui. Donnez une articulation à un nœud, et un appui simple à un autre</translation>
  </message>
  <message>
   <location filename="../../core/truss/frame/mechanism.py" />
   <source>is a mechanism: the node "{node}" is free to move. Add a bar or a support, or let a joint hold a moment</source>
   <translation>c’est un mécanisme, le nœud « {node} » est libre de se déplacer. Ajoutez une barre ou un appui, ou laissez un assemblage reprendre un moment</translation>
  </message>
  <message>
   <location filename="../../core/truss/frame/mechanism.py" />
   <source>no bar reaches the node "{node}"</source>
   <translation>aucune barre n’atteint le nœud « {node} »</translation>
  </message>
  <message>
   <location filename="../../core/truss/joint_loads.py" />
   <source>Handling at {angle}°</source>
   <translation>Manutention à {angle}°</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/actions.py" />
   <source>the roof generates an action of this name: choose another name, or write override = true to replace it</source>
   <translation>la toiture génère une action de ce nom : choisissez un autre nom, ou écrivez override = true pour la remplacer</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/actions.py" />
   <source>{kind}, as entered</source>
   <translation>{kind}, selon la saisie</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/combinations.py" />
   <source>these actions make over {limit} combinations: merge some, mark those that exclude each other with case_of, or list the combinations</source>
   <translation>ces actions donnent plus de {limit} combinaisons : regroupez-en, marquez par case_of celles qui s’excluent, ou donnez la liste des combinaisons</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/gravity.py" />
   <source>Accidental snow</source>
   <translation>Neige accidentelle</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/gravity.py" />
   <source>Ceiling</source>
   <translation>Plafond</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/gravity.py" />
   <source>Exposure coefficient</source>
   <translation>Coefficient d’exposition</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/gravity.py" />
   <source>Imposed load</source>
   <translation>Charge d’exploitation</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/gravity.py" />
   <source>Imposed load on the ceiling: {use}</source>
   <translation>Charge d’exploitation sur le plafond : {use}</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/gravity.py" />
   <source>Maintenance of the roof</source>
   <translation>Entretien de la toiture</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/gravity.py" />
   <source>On "{bar}", in plan</source>
   <translation>Sur « {bar} », en projection horizontale</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/gravity.py" />
   <source>On the lowest bars</source>
   <translation>Sur les barres inférieures</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/gravity.py" />
   <source>On the rafters</source>
   <translation>Sur les arbalétriers</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/gravity.py" />
   <source>Own weight, roof and ceiling</source>
   <translation>Poids propre, toiture et plafond</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/gravity.py" />
   <source>Pitch of "{bar}"</source>
   <translation>Pente de « {bar} »</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/gravity.py" />
   <source>Purlins, on the slope</source>
   <translation>Pannes, suivant le rampant</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/gravity.py" />
   <source>Roofing, on the slope</source>
   <translation>Couverture, suivant le rampant</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/gravity.py" />
   <source>Shape coefficient</source>
   <translation>Coefficient de forme</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/gravity.py" />
   <source>Shape coefficient, halved</source>
   <translation>Coefficient de forme, réduit de moitié</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/gravity.py" />
   <source>Snow on the roof</source>
   <translation>Neige sur la toiture</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/gravity.py" />
   <source>Snow on the whole roof</source>
   <translation>Neige sur toute la toiture</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/gravity.py" />
   <source>Snow, halved on the left slope</source>
   <translation>Neige, réduite de moitié sur le versant gauche</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/gravity.py" />
   <source>Snow, halved on the right slope</source>
   <translation>Neige, réduite de moitié sur le versant droit</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/gravity.py" />
   <source>Spacing of the trusses</source>
   <translation>Entraxe des fermes</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/gravity.py" />
   <source>The bars' own weight, at their mean density</source>
   <translation>Poids propre des barres, à leur masse volumique moyenne</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/outline.py" />
   <source>no bar can carry it: they are all upright</source>
   <translation>aucune barre ne peut la porter : elles sont toutes verticales</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/outline.py" />
   <source>one slope changes pitch, from {low:.1f}° to {high:.1f}°, which the tables do not cover: give the net coefficients</source>
   <translation>un versant change de pente, de {low:.1f}° à {high:.1f}°, ce que les tableaux ne couvrent pas : donnez les coefficients nets</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/outline.py" />
   <source>the roof has a valley or a step between "{one}" and "{other}", which the tables do not cover: enter these loads as actions</source>
   <translation>la toiture a une noue ou un décrochement entre « {one} » et « {other} », ce que les tableaux ne couvrent pas : saisissez ces charges comme des actions</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/wind.py" />
   <source>Internal pressure coefficient</source>
   <translation>Coefficient de pression intérieure</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/wind.py" />
   <source>Left wall</source>
   <translation>Mur gauche</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/wind.py" />
   <source>Net coefficient, left slope</source>
   <translation>Coefficient net, versant gauche</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/wind.py" />
   <source>Net coefficient, right slope</source>
   <translation>Coefficient net, versant droit</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/wind.py" />
   <source>On "{bar}"</source>
   <translation>Sur « {bar} »</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/wind.py" />
   <source>Right wall</source>
   <translation>Mur droit</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/wind.py" />
   <source>Size of the zones, min(b; 2h)</source>
   <translation>Taille des zones, min(b ; 2h)</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/wind.py" />
   <source>Wind, with the net coefficients given</source>
   <translation>Vent, avec les coefficients nets donnés</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/wind.py" />
   <source>Zone {zone}, from x = {left:.0f} to {right:.0f} mm</source>
   <translation>Zone {zone}, de x = {left:.0f} à {right:.0f} mm</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/wind.py" />
   <source>is less than the truss's own {height:.0f} mm</source>
   <translation>est inférieure aux {height:.0f} mm de la ferme elle-même</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/wind.py" />
   <source>{wind}; c_pi {c_pi:+.1f}</source>
   <translation>{wind} ; c_pi {c_pi:+.1f}</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/wind_zones.py" />
   <source>Wind along the ridge</source>
   <translation>Vent parallèle au faîtage</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/wind_zones.py" />
   <source>Wind from the left</source>
   <translation>Vent de gauche</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/wind_zones.py" />
   <source>Wind from the right</source>
   <translation>Vent de droite</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/wind_zones.py" />
   <source>a pitch of {pitch:.1f}° is outside the wind tables, which run from {low}° to {high}°: give the net coefficients</source>
   <translation>une pente de {pitch:.1f}° sort des tableaux de vent, qui vont de {low}° à {high}° : donnez les coefficients nets</translation>
  </message>
  <message>
   <location filename="../../core/truss/loads/wind_zones.py" />
   <source>{wind}; {zone} {c_pe:+.2f}</source>
   <translation>{wind} ; {zone} {c_pe:+.2f}</translation>
  </message>
  <message>
   <location filename="../../core/truss/nodes/editing.py" />
   <source>come from the truss: add or remove its bars</source>
   <translation>viennent de la ferme : ajoutez-y ou supprimez-y des barres</translation>
  </message>
  <message>
   <location filename="../../core/truss/nodes/editing.py" />
   <source>comes from the truss: rename the truss or the node</source>
   <translation>vient de la ferme : renommez la ferme ou le nœud</translation>
  </message>
  <message>
   <location filename="../../core/truss/templates/proportions.py" />
   <source>a truss of the kind "{kind}" takes from {low}° to {high}°, not {pitch}°</source>
   <translation>une ferme de type « {kind} » admet de {low}° à {high}°, et non {pitch}°</translation>
  </message>
  <message>
   <location filename="../../core/truss/templates/proportions.py" />
   <source>follows from the span and the pitch in this kind of truss</source>
   <translation>découle de la portée et de la pente dans ce type de ferme</translation>
  </message>
  <message>
   <location filename="../../core/truss/templates/shapes.py" />
   <source>Howe</source>
   <translation>Howe</translation>
  </message>
  <message>
   <location filename="../../core/truss/templates/shapes.py" />
   <source>W</source>
   <translation>W</translation>
  </message>
  <message>
   <location filename="../../core/truss/templates/shapes.py" />
   <source>Warren</source>
   <translation>Warren</translation>
  </message>
  <message>
   <location filename="../../core/truss/templates/shapes.py" />
   <source>bottom chord</source>
   <translation>membrure basse</translation>
  </message>
  <message>
   <location filename="../../core/truss/templates/shapes.py" />
   <source>diagonal {number}</source>
   <translation>diagonale {number}</translation>
  </message>
  <message>
   <location filename="../../core/truss/templates/shapes.py" />
   <source>left column</source>
   <translation>poteau gauche</translation>
  </message>
  <message>
   <location filename="../../core/truss/templates/shapes.py" />
   <source>left hanger</source>
   <translation>diagonale gauche</translation>
  </message>
  <message>
   <location filename="../../core/truss/templates/shapes.py" />
   <source>left post</source>
   <translation>montant gauche</translation>
  </message>
  <message>
   <location filename="../../core/truss/templates/shapes.py" />
   <source>mono-pitch</source>
   <translation>monopente</translation>
  </message>
  <message>
   <location filename="../../core/truss/templates/shapes.py" />
   <source>portal</source>
   <translation>portique</translation>
  </message>
  <message>
   <location filename="../../core/truss/templates/shapes.py" />
   <source>post {number}</source>
   <translation>montant {number}</translation>
  </message>
  <message>
   <location filename="../../core/truss/templates/shapes.py" />
   <source>right column</source>
   <translation>poteau droit</translation>
  </message>
  <message>
   <location filename="../../core/truss/templates/shapes.py" />
   <source>right hanger</source>
   <translation>diagonale droite</translation>
  </message>
  <message>
   <location filename="../../core/truss/templates/shapes.py" />
   <source>right post</source>
   <translation>montant droit</translation>
  </message>
  <message>
   <location filename="../../core/truss/templates/shapes.py" />
   <source>strut {number}</source>
   <translation>contrefiche {number}</translation>
  </message>
  <message>
   <location filename="../../core/truss/templates/shapes.py" />
   <source>top chord</source>
   <translation>membrure haute</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/aids/questions.py" />
   <source>Across the grain, v</source>
   <translation>En travers du fil, v</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/aids/questions.py" />
   <source>Along the grain, u</source>
   <translation>Le long du fil, u</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/aids/questions.py" />
   <source>Forces in {load}</source>
   <translation>Efforts sous {load}</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/aids/questions.py" />
   <source>Fx (to the right +)</source>
   <translation>Fx (vers la droite +)</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/aids/questions.py" />
   <source>Fy (upwards +)</source>
   <translation>Fy (vers le haut +)</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/aids/questions.py" />
   <source>M, back side</source>
   <translation>M, côté arrière</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/aids/questions.py" />
   <source>Move fasteners</source>
   <translation>Déplacer des organes</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/aids/questions.py" />
   <source>N (tension +)</source>
   <translation>N (traction +)</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/aids/questions.py" />
   <source>N, back side</source>
   <translation>N, côté arrière</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/aids/questions.py" />
   <source>Slope (° or %)</source>
   <translation>Pente (° ou %)</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/aids/questions.py" />
   <source>Turn member</source>
   <translation>Tourner la barre</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/aids/questions.py" />
   <source>V, back side</source>
   <translation>V, côté arrière</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/aids/questions.py" />
   <source>{angle}°, slope {slope}° or {percent:.1f} %</source>
   <translation>{angle}°, pente de {slope}° ou {percent:.1f} %</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/commands.py" />
   <source>Add a mirrored copy</source>
   <translation>Ajouter une copie symétrique</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/commands.py" />
   <source>Align across the grain</source>
   <translation>Aligner en travers du fil</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/commands.py" />
   <source>Align along the grain</source>
   <translation>Aligner dans le sens du fil</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/commands.py" />
   <source>Automatic plate outline</source>
   <translation>Contour automatique du gousset</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/commands.py" />
   <source>Copy</source>
   <translation>Copier</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/commands.py" />
   <source>Cut</source>
   <translation>Couper</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/commands.py" />
   <source>Delete</source>
   <translation>Supprimer</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/commands.py" />
   <source>Delete fasteners</source>
   <translation>Supprimer des organes</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/commands.py" />
   <source>Delete the member</source>
   <translation>Supprimer la barre</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/commands.py" />
   <source>Duplicate the fasteners</source>
   <translation>Dupliquer les organes</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/commands.py" />
   <source>Mirror about the member's axis</source>
   <translation>Symétrie par rapport à l’axe de la barre</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/commands.py" />
   <source>Mirror onto the opposite member</source>
   <translation>Reporter sur la barre symétrique</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/commands.py" />
   <source>Paste</source>
   <translation>Coller</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/commands.py" />
   <source>Paste fasteners</source>
   <translation>Coller des organes</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/commands.py" />
   <source>Select all fasteners</source>
   <translation>Sélectionner tous les organes</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/commands.py" />
   <source>Select the whole group</source>
   <translation>Sélectionner tout le groupe</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/commands.py" />
   <source>Space evenly</source>
   <translation>Espacer régulièrement</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/commands.py" />
   <source>Type the position…</source>
   <translation>Saisir la position…</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/commands.py" />
   <source>copy some fasteners, or a load table, before pasting</source>
   <translation>copiez des organes, ou un tableau de charges, avant de coller</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/commands.py" />
   <source>point at a member, or select one, before pasting</source>
   <translation>pointez ou sélectionnez une barre avant de coller</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/commands.py" />
   <source>select something to delete first</source>
   <translation>sélectionnez d’abord ce qu’il faut supprimer</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/context_menu.py" />
   <source>Butts against {member}</source>
   <translation>En butée contre {member}</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/context_menu.py" />
   <source>Choose all cuts automatically</source>
   <translation>Choisir toutes les coupes automatiquement</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/context_menu.py" />
   <source>Drive them from the other edge</source>
   <translation>Les visser depuis l’autre rive</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/context_menu.py" />
   <source>Housed</source>
   <translation>Entaille droite</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/context_menu.py" />
   <source>Its end bears on the timber</source>
   <translation>Son about porte sur le bois</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/context_menu.py" />
   <source>Keep this layout when sizing</source>
   <translation>Conserver cette disposition au dimensionnement</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/context_menu.py" />
   <source>Mitred with {member}</source>
   <translation>Coupe d’onglet avec {member}</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/context_menu.py" />
   <source>On {part}</source>
   <translation>Sur {part}</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/context_menu.py" />
   <source>Remove the plate and its fasteners</source>
   <translation>Retirer la plaque et ses organes</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/context_menu.py" />
   <source>Runs through the node</source>
   <translation>Continue à travers le nœud</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/context_menu.py" />
   <source>Screws side by side</source>
   <translation>Vis côte à côte</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/context_menu.py" />
   <source>Type the forces of both sides…</source>
   <translation>Saisir les efforts des deux côtés…</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/context_menu.py" />
   <source>Type the forces…</source>
   <translation>Saisir les efforts…</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/context_menu.py" />
   <source>Type the slope…</source>
   <translation>Saisir la pente…</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/context_menu.py" />
   <source>Type the value…</source>
   <translation>Saisir la valeur…</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/member.py" />
   <source>Change the length drawn</source>
   <translation>Modifier la longueur dessinée</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/member.py" />
   <source>Change the member's depth</source>
   <translation>Modifier la hauteur de la barre</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/member.py" />
   <source>Depth</source>
   <translation>Hauteur</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/member.py" />
   <source>Drawn to u</source>
   <translation>Dessinée jusqu’à u</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/member.py" />
   <source>End at u</source>
   <translation>Extrémité à u</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/member.py" />
   <source>Far depth</source>
   <translation>Hauteur au bout</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/member.py" />
   <source>Let the member in</source>
   <translation>Entailler pour recevoir la barre</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/member.py" />
   <source>Move the member's end</source>
   <translation>Déplacer l’extrémité de la barre</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/member.py" />
   <source>Offset</source>
   <translation>Décalage</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/member.py" />
   <source>Offset the member</source>
   <translation>Décaler la barre</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/notches.py" />
   <source>Change the notch</source>
   <translation>Modifier l’embrèvement</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/notches.py" />
   <source>Change the timber in front of the notch</source>
   <translation>Modifier la longueur du talon</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/notches.py" />
   <source>Front notch</source>
   <translation>Entaille avant</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/notches.py" />
   <source>Heel notch</source>
   <translation>Entaille arrière</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/notches.py" />
   <source>Notch depth</source>
   <translation>Profondeur d’entaille</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/notches.py" />
   <source>Timber in front</source>
   <translation>Talon</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/patterns.py" />
   <source>Change the circle</source>
   <translation>Modifier la couronne</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/patterns.py" />
   <source>Change the grid</source>
   <translation>Modifier le maillage</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/patterns.py" />
   <source>Per row</source>
   <translation>Par file</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/patterns.py" />
   <source>Remove circle</source>
   <translation>Supprimer la couronne</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/patterns.py" />
   <source>Rotation</source>
   <translation>Rotation</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/patterns.py" />
   <source>Skew</source>
   <translation>Biais</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/patterns.py" />
   <source>Stagger</source>
   <translation>Quinconce</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/plate.py" />
   <source>Add corner</source>
   <translation>Ajouter un sommet</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/plate.py" />
   <source>Change the opening</source>
   <translation>Modifier l’ouverture</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/plate.py" />
   <source>Curve the side</source>
   <translation>Cintrer le côté</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/plate.py" />
   <source>Move corner</source>
   <translation>Déplacer le sommet</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/plate.py" />
   <source>Move the opening</source>
   <translation>Déplacer l’ouverture</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/plate.py" />
   <source>Radius (− hollow)</source>
   <translation>Rayon (− en creux)</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/plate.py" />
   <source>Remove corner</source>
   <translation>Supprimer le sommet</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/plate.py" />
   <source>Remove the opening</source>
   <translation>Supprimer l’ouverture</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/plate.py" />
   <source>Rise of the arc</source>
   <translation>Flèche de l’arc</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/plate.py" />
   <source>Straighten the side</source>
   <translation>Redresser le côté</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/plate.py" />
   <source>straight</source>
   <translation>droit</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/plate.py" />
   <source>the radius must be at least {least:.1f} mm</source>
   <translation>le rayon doit être d’au moins {least:.1f} mm</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/supports.py" />
   <source>Bearing length</source>
   <translation>Longueur d’appui</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/supports.py" />
   <source>Change the bearing</source>
   <translation>Modifier la longueur d’appui</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/supports.py" />
   <source>Change the pin</source>
   <translation>Modifier l’axe</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/supports.py" />
   <source>Change the weld</source>
   <translation>Modifier la soudure</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/supports.py" />
   <source>Delete the load</source>
   <translation>Supprimer la charge</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/supports.py" />
   <source>Delete the screws</source>
   <translation>Supprimer les vis</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/supports.py" />
   <source>Delete the support</source>
   <translation>Supprimer l’appui</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/supports.py" />
   <source>Direction</source>
   <translation>Direction</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/supports.py" />
   <source>Load in {load}</source>
   <translation>Charge dans {load}</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/supports.py" />
   <source>Move the load</source>
   <translation>Déplacer la charge</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/supports.py" />
   <source>Move the screws</source>
   <translation>Déplacer les vis</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/supports.py" />
   <source>Move the support</source>
   <translation>Déplacer l’appui</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/supports.py" />
   <source>Move the weld's end</source>
   <translation>Déplacer l’extrémité de la soudure</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/supports.py" />
   <source>Turn the load</source>
   <translation>Tourner la charge</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/handles/supports.py" />
   <source>Turn the support</source>
   <translation>Tourner l’appui</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/painting/carpentry.py" />
   <source>open joint</source>
   <translation>contact ouvert</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/painting/findings.py" />
   <source>Carries {force} in {load}: utilisation {utilisation}</source>
   <translation>Reprend {force} sous {load} : taux de travail {utilisation}</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/painting/findings.py" />
   <source>u = {u:.1f} mm, v = {v:.1f} mm</source>
   <translation>u = {u:.1f} mm, v = {v:.1f} mm</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/painting/findings.py" />
   <source>{fastener} in {member}</source>
   <translation>{fastener} dans {member}</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/painting/findings.py" />
   <source>{title}: {message}</source>
   <translation>{title} : {message}</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/painting/forces.py" />
   <source>(net of both sides)</source>
   <translation>(résultante des deux côtés)</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/painting/forces.py" />
   <source>centre of rotation</source>
   <translation>centre de rotation</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/painting/paper.py" />
   <source>loaded side</source>
   <translation>côté chargé</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/painting/paper.py" />
   <source>tolerance {tolerance} mm</source>
   <translation>tolérance {tolerance} mm</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/painting/supports.py" />
   <source>holds it down</source>
   <translation>effort d’ancrage</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/palette.py" />
   <source>All fasteners of the project and the catalogue</source>
   <translation>Tous les organes du projet et du catalogue</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/palette.py" />
   <source>{name}: {kind}, d = {d} mm. Drag it onto a member, or click to place several.</source>
   <translation>{name} : {kind}, d = {d} mm. Faites glisser sur une barre, ou cliquez pour en placer plusieurs.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/scene.py" />
   <source>Drag from the node in its direction, or across the node if it runs through. The next ones are cut to fit by themselves.</source>
   <translation>Faites glisser depuis le nœud dans sa direction, ou de part en part si elle est filante. Les suivantes se coupent d’elles-mêmes.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/scene.py" />
   <source>Draw your first member</source>
   <translation>Dessinez votre première barre</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/scene.py" />
   <source>Load case {load} only</source>
   <translation>Cas de charge {load} seul</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/scene.py" />
   <source>Next, balance the forces: the results offer ways to do it.</source>
   <translation>Équilibrez ensuite les efforts : les résultats proposent des moyens de le faire.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/scene.py" />
   <source>Next, give the forces: double-click a member, or paste a load table (Ctrl+V).</source>
   <translation>Donnez ensuite les efforts : double-cliquez une barre, ou collez un tableau (Ctrl+V).</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/scene.py" />
   <source>Next, press Size, or drag fasteners from the palette onto the members.</source>
   <translation>Ensuite, cliquez sur Dimensionner, ou faites glisser des organes de la palette sur les barres.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/scene.py" />
   <source>Worst of all load cases; arrows for {load}</source>
   <translation>Pire des cas de charge ; flèches pour {load}</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Apply a load</source>
   <translation>Appliquer une charge</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Circle of fasteners</source>
   <translation>Couronne d’organes</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Cut an opening</source>
   <translation>Découper une ouverture</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Draw a member</source>
   <translation>Dessiner une barre</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Draw the plate</source>
   <translation>Dessiner le gousset</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Fit the joint</source>
   <translation>Cadrer l’assemblage</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Hold fasteners in legal places</source>
   <translation>Retenir les organes aux emplacements permis</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Measure</source>
   <translation>Mesurer</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Parallelogram grid</source>
   <translation>Maillage en parallélogramme</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Pin through the plate</source>
   <translation>Axe dans la plaque</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Place fasteners</source>
   <translation>Placer des organes</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Rectangular grid</source>
   <translation>Maillage rectangulaire</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Roller support</source>
   <translation>Appui simple</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Select</source>
   <translation>Sélectionner</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Show the force on each fastener</source>
   <translation>Afficher l’effort sur chaque organe</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Show the forces on members</source>
   <translation>Afficher les efforts des barres</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Show the grid</source>
   <translation>Afficher la grille</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Show the permitted areas</source>
   <translation>Afficher les zones permises</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Snap to grid, rows and permitted area</source>
   <translation>Accrocher à la grille, aux files et à la zone permise</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Staggered grid</source>
   <translation>Maillage en quinconce</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Support, weld or pin</source>
   <translation>Appui, soudure ou axe</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Weld the plate</source>
   <translation>Souder la plaque</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Zoom in</source>
   <translation>Zoom avant</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Zoom out</source>
   <translation>Zoom arrière</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>Zoom to the fasteners</source>
   <translation>Zoomer sur les organes</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/toolbox.py" />
   <source>weld</source>
   <translation>soudure</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/carry.py" />
   <source>Add fastener</source>
   <translation>Ajouter un organe</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/carry.py" />
   <source>Copy fasteners</source>
   <translation>Copier des organes</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/carry.py" />
   <source>Nothing was placed: a fastener must go into a member.</source>
   <translation>Rien n’a été placé : un organe doit entrer dans une barre.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/carry.py" />
   <source>Release on a member to place the fastener. Alt frees from snapping, Esc cancels.</source>
   <translation>Relâchez sur une barre pour placer l’organe. Alt suspend l’accrochage, Échap annule.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/carry.py" />
   <source>Shift keeps to the grain's axes, Alt frees from snapping, Esc cancels.</source>
   <translation>Maj suit le fil ou sa perpendiculaire, Alt suspend l’accrochage, Échap annule.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/fastener.py" />
   <source>Click a member to place a fastener {name}; the green area is legal. Esc when done.</source>
   <translation>Cliquez sur une barre pour placer un organe {name} ; la zone verte est permise. Échap pour finir.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/measure.py" />
   <source>Click two points, or drag between them, to measure.</source>
   <translation>Cliquez sur deux points, ou faites glisser de l’un à l’autre, pour mesurer.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/measure.py" />
   <source>{length:.1f} mm at {angle:.1f}°</source>
   <translation>{length:.1f} mm à {angle:.1f}°</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/measure.py" />
   <source>{length:.1f} mm at {angle:.1f}°: {along:.1f} along the grain of {member}, {across:.1f} across</source>
   <translation>{length:.1f} mm à {angle:.1f}° : {along:.1f} le long du fil de {member}, {across:.1f} en travers</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/member.py" />
   <source>Add member</source>
   <translation>Ajouter une barre</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/member.py" />
   <source>Drag from the node, or across it for a through member; or aim and type a slope.</source>
   <translation>Glissez depuis le nœud, ou de part en part pour une barre filante ; ou visez et tapez une pente.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/member.py" />
   <source>No member was drawn: drag away from the node, in the member's direction.</source>
   <translation>Aucune barre n’a été tracée : tirez depuis le nœud, dans la direction de la barre.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/member.py" />
   <source>Release to add the member. Alt frees from snapping, Esc cancels.</source>
   <translation>Relâchez pour ajouter la barre. Alt suspend l’accrochage, Échap annule.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/outline.py" />
   <source>Click the next corner. The first one, or Enter, closes; Backspace steps back.</source>
   <translation>Cliquez sur le sommet suivant. Le premier, ou Entrée, ferme le contour ; Retour arrière revient d’un pas.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/outline.py" />
   <source>Click the opening's corners, or drag from the centre of a round hole.</source>
   <translation>Cliquez sur les sommets de l’ouverture, ou tirez depuis le centre d’un trou rond.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/outline.py" />
   <source>Click the plate's corners one after another.</source>
   <translation>Cliquez sur les sommets du gousset l’un après l’autre.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/outline.py" />
   <source>there is a corner here already: zoom in to put one so near</source>
   <translation>il y a déjà un sommet ici : zoomez pour en placer un si près</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/patterns.py" />
   <source>Add circle</source>
   <translation>Ajouter une couronne</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/patterns.py" />
   <source>Add grid</source>
   <translation>Ajouter un maillage</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/patterns.py" />
   <source>Drag outwards from its centre to draw a circle of {name}.</source>
   <translation>Faites glisser depuis son centre pour dessiner une couronne de {name}.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/patterns.py" />
   <source>Drag over a member to fill it with rows of {name}, at the least spacings.</source>
   <translation>Faites glisser sur une barre pour la garnir de files de {name}, aux espacements minimaux.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/patterns.py" />
   <source>No circle was drawn: hold the button, and drag outwards from its centre.</source>
   <translation>Aucun cercle n’a été tracé : gardez le bouton enfoncé et tirez depuis son centre.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/patterns.py" />
   <source>Release to place the fasteners. Esc cancels.</source>
   <translation>Relâchez pour placer les organes. Échap annule.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/patterns.py" />
   <source>nothing was placed: start on a member</source>
   <translation>rien n’a été placé : commencez sur une barre</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/patterns.py" />
   <source>{count} on Ø {diameter} mm</source>
   <translation>{count} sur Ø {diameter} mm</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/pulling.py" />
   <source>Alt frees from snapping, Esc cancels.</source>
   <translation>Alt suspend l’accrochage, Échap annule.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/pulling.py" />
   <source>Enclose the fasteners to select. Shift adds to the selection.</source>
   <translation>Encadrez les organes à sélectionner. Maj ajoute à la sélection.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/select.py" />
   <source>A new depth changes the whole bar. Its angle and forces are the truss's.</source>
   <translation>Une nouvelle hauteur change toute la barre. Son angle et ses efforts sont ceux de la ferme.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/select.py" />
   <source>Click to select, or drag around fasteners. The wheel zooms; the right button pans.</source>
   <translation>Cliquez pour sélectionner, ou encadrez des organes. La molette zoome ; le bouton droit déplace la vue.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/select.py" />
   <source>Drag a corner, a + to add one, or an arc to curve a side. Delete removes the one under the pointer.</source>
   <translation>Tirez un sommet, un + pour en ajouter un, ou un arc pour cintrer un côté. Suppr retire celui qui est pointé.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/select.py" />
   <source>Drag a handle, or type a slope (35 or 70%). Right-click for cuts and forces.</source>
   <translation>Tirez une poignée, ou tapez une pente (35 ou 70 %). Clic droit pour les coupes et les efforts.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/select.py" />
   <source>Drag from the node to draw a member.</source>
   <translation>Faites glisser depuis le nœud pour dessiner une barre.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/select.py" />
   <source>Drag the arrow to move it, or its tail to turn it. Enter types its value.</source>
   <translation>Tirez la flèche pour la déplacer, ou sa queue pour la tourner. Entrée pour saisir sa valeur.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/select.py" />
   <source>Drag to move, Ctrl+drag to copy, arrows to nudge, Enter to type a position.</source>
   <translation>Glisser déplace, Ctrl+glisser copie, les flèches ajustent, Entrée saisit une position.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/select.py" />
   <source>Drag to move, Enter to type the position. Right-click for the other choices.</source>
   <translation>Tirez pour déplacer, Entrée pour saisir la position. Clic droit pour les autres choix.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/select.py" />
   <source>{action}: drag, or double-click to type.</source>
   <translation>{action} : faites glisser, ou double-cliquez pour saisir.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/supports.py" />
   <source>Add screws against splitting</source>
   <translation>Ajouter des vis contre le fendage</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/supports.py" />
   <source>Click a side of the steel plate to weld all of it, or drag along the weld.</source>
   <translation>Cliquez sur un côté de la plaque d’acier pour le souder en entier, ou tirez le long de la soudure.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/supports.py" />
   <source>Click beside the fasteners, near the edge from which the screws are driven.</source>
   <translation>Cliquez à côté des organes, près de la rive depuis laquelle les vis sont posées.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/supports.py" />
   <source>Click the member or the plate that is held, where the reaction acts.</source>
   <translation>Cliquez sur la barre ou la plaque tenue, là où s’exerce la réaction.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/supports.py" />
   <source>Click where a purlin or another load bears on a member or the plate.</source>
   <translation>Cliquez là où une panne ou une autre charge porte sur une barre ou sur la plaque.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/supports.py" />
   <source>Click where the pin goes through the steel plate.</source>
   <translation>Cliquez là où l’axe traverse la plaque d’acier.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/supports.py" />
   <source>Place the pin</source>
   <translation>Placer l’axe</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/supports.py" />
   <source>Place the support</source>
   <translation>Placer l’appui</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/supports.py" />
   <source>Release to place it. Alt frees from snapping, Esc cancels.</source>
   <translation>Relâchez pour placer. Alt suspend l’accrochage, Échap annule.</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/supports.py" />
   <source>nothing was placed: a screw must go into a member</source>
   <translation>rien n’a été placé : une vis doit entrer dans une barre</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/supports.py" />
   <source>nothing was placed: click on a member or on the plate</source>
   <translation>rien n’a été placé : cliquez sur une barre ou sur la plaque</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/tools/supports.py" />
   <source>nothing was welded: click a straight side of the plate, or drag</source>
   <translation>rien n’a été soudé : cliquez sur un côté droit de la plaque, ou tirez</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/walker.py" />
   <source>Select the next fastener</source>
   <translation>Sélectionner l’organe suivant</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/walker.py" />
   <source>Select the next fastener that fails</source>
   <translation>Sélectionner le prochain organe non vérifié</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/walker.py" />
   <source>Select the next part</source>
   <translation>Sélectionner l’élément suivant</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/walker.py" />
   <source>Select the previous fastener</source>
   <translation>Sélectionner l’organe précédent</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/walker.py" />
   <source>no single fastener fails</source>
   <translation>aucun organe n’est en défaut à lui seul</translation>
  </message>
  <message>
   <location filename="../../gui/canvas/walker.py" />
   <source>the joint has no fastener yet</source>
   <translation>l’assemblage n’a pas encore d’organe</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/catalogue.py" />
   <source>Add a fastener type</source>
   <translation>Ajouter un type d’organe</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/catalogue.py" />
   <source>Back to the standard list</source>
   <translation>Revenir à la liste standard</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/catalogue.py" />
   <source>Catalogue</source>
   <translation>Catalogue</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/catalogue.py" />
   <source>Delete the fastener type</source>
   <translation>Supprimer le type d’organe</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/catalogue.py" />
   <source>LVL</source>
   <translation>LVL</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/catalogue.py" />
   <source>Save</source>
   <translation>Enregistrer</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/catalogue.py" />
   <source>Steel</source>
   <translation>Acier</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/catalogue.py" />
   <source>Thicknesses in mm, with semicolons between</source>
   <translation>Épaisseurs en mm, séparées par des points-virgules</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/catalogue.py" />
   <source>Wood-based panel</source>
   <translation>Panneau bois</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/catalogue.py" />
   <source>generic values</source>
   <translation>valeurs génériques</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/export_options.py" />
   <source>Another folder…</source>
   <translation>Autre répertoire…</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/export_options.py" />
   <source>DXF R12, for older machines</source>
   <translation>DXF R12, pour les machines anciennes</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/export_options.py" />
   <source>Export</source>
   <translation>Exporter</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/export_options.py" />
   <source>Export…</source>
   <translation>Exporter…</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/export_options.py" />
   <source>Folder</source>
   <translation>Répertoire</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/export_options.py" />
   <source>Note</source>
   <translation>Note</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/export_options.py" />
   <source>Of the sheets that the gussets are cut from. The grain runs along their length.</source>
   <translation>Des panneaux où sont débités les goussets. Le fil suit leur longueur.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/export_options.py" />
   <source>Paper</source>
   <translation>Papier</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/export_options.py" />
   <source>Saw kerf</source>
   <translation>Trait de scie</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/export_options.py" />
   <source>Sheet length</source>
   <translation>Longueur du panneau</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/export_options.py" />
   <source>Sheet width</source>
   <translation>Largeur du panneau</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/export_options.py" />
   <source>full: all the working, and simulations</source>
   <translation>complète : tout le calcul, et les simulations</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/export_options.py" />
   <source>short: the main results</source>
   <translation>courte : les principaux résultats</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Approval</source>
   <translation>Agrément</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Bolts</source>
   <translation>Boulons</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Coating</source>
   <translation>Revêtement</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Declared values</source>
   <translation>Valeurs déclarées</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Density</source>
   <translation>Masse volumique</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Dowels</source>
   <translation>Broches</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Fully threaded screws</source>
   <translation>Vis à filetage total</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Generic values, not a supplier's</source>
   <translation>Valeurs génériques, sans fournisseur</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Hole in steel</source>
   <translation>Trou dans l’acier</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Hole in timber</source>
   <translation>Trou dans le bois</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Its values are generic: replace them with your supplier's.</source>
   <translation>Ses valeurs sont génériques : remplacez-les par celles de votre fournisseur.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Other sizes</source>
   <translation>Autres dimensions</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Plastic moment</source>
   <translation>Moment plastique</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Predrilled</source>
   <translation>Avec pré-perçage</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Protection against corrosion.</source>
   <translation>Protection contre la corrosion.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Pull-through</source>
   <translation>Traversée</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Ring and anchor nails</source>
   <translation>Pointes annelées et d’ancrage</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Root diameter</source>
   <translation>Ø à fond de filet</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Screws</source>
   <translation>Vis</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Self-drilling screws</source>
   <translation>Vis autoperceuses</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Smooth nails</source>
   <translation>Pointes lisses</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Smooth shank</source>
   <translation>Ø de la partie lisse</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Source: {source}</source>
   <translation>Source : {source}</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Square nails</source>
   <translation>Pointes carrées</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Steel class</source>
   <translation>Classe d’acier</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Strength</source>
   <translation>Résistance</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>The approval or the declaration of performance that gives these values.</source>
   <translation>L’agrément ou la déclaration des performances qui donne ces valeurs.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>The density at which the declared values hold.</source>
   <translation>La masse volumique pour laquelle les valeurs sont déclarées.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Threaded length</source>
   <translation>Longueur filetée</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Washer, inner</source>
   <translation>Rondelle, Ø int.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Washer, outer</source>
   <translation>Rondelle, Ø ext.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>Yield strength</source>
   <translation>Limite élastique</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>all</source>
   <translation>toute</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>not given</source>
   <translation>non précisé</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>right through</source>
   <translation>traversant</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/fastener_form.py" />
   <source>{value} by default</source>
   <translation>{value} par défaut</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>A whole truss, with its loads and all its joints</source>
   <translation>Une ferme entière, avec ses charges et tous ses assemblages</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Alt while dragging</source>
   <translation>Alt pendant un glisser</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Any unit will do: 7,5 cm, 600 daN, a slope of 58 %</source>
   <translation>Toute unité convient : 7,5 cm, 600 daN, une pente de 58 %</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Arrow keys</source>
   <translation>Flèches</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Cancel the gesture, or give a field its value back</source>
   <translation>Annuler le geste, ou rendre sa valeur à un champ</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Click a member or the plate</source>
   <translation>Cliquer une barre ou la plaque</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Close</source>
   <translation>Fermer</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Cuts, forces and other commands for what is there</source>
   <translation>Coupes, efforts et autres commandes de l’objet pointé</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Do not snap</source>
   <translation>Suspendre l’accrochage</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Double-click a handle</source>
   <translation>Double-cliquer une poignée</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Double-click a node</source>
   <translation>Double-cliquer un nœud</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Drag a fastener</source>
   <translation>Glisser un organe</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Drag around fasteners</source>
   <translation>Encadrer des organes</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Drag them on the drawing, or type their sizes on the left.</source>
   <translation>Faites-les glisser sur le dessin, ou saisissez leurs cotes à gauche.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Drag with the right or middle button</source>
   <translation>Glisser avec le bouton droit ou central</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Escape</source>
   <translation>Échap</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Gestures</source>
   <translation>Gestes</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Gestures and keys</source>
   <translation>Gestes et raccourcis</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>In a field</source>
   <translation>Dans un champ</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Keys</source>
   <translation>Raccourcis</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Lays out the fasteners. The verdict is on the right.</source>
   <translation>Place les organes. Le verdict est à droite.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Loads</source>
   <translation>Charges</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Move it, with every check live. Ctrl copies it.</source>
   <translation>Le déplacer, avec toutes les vérifications en direct. Ctrl le copie.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>New</source>
   <translation>Nouveau</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Nudge the selected fasteners</source>
   <translation>Décaler les organes sélectionnés</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>One joint, under the forces that you give</source>
   <translation>Un seul assemblage, sous les efforts que vous donnez</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Opens its joint, if you want to change it.</source>
   <translation>Ouvre son assemblage, si vous voulez le modifier.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Pack</source>
   <translation>Dossier</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Pan</source>
   <translation>Déplacer la vue</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Pick a truss, and type its span, its pitch and its roof.</source>
   <translation>Choisissez une ferme, puis saisissez sa portée, sa pente et sa toiture.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Pick the template nearest to your joint.</source>
   <translation>Choisissez le modèle le plus proche de votre assemblage.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Plan</source>
   <translation>Plan</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Right-click</source>
   <translation>Clic droit</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Select them. Shift adds to the selection.</source>
   <translation>Les sélectionner. Maj ajoute à la sélection.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Show its handles and its values</source>
   <translation>Afficher ses poignées et ses valeurs</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Shows the workshop's drawing, and exports it.</source>
   <translation>Affiche le plan d’atelier et l’exporte.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Sizes the bars and all the joints together.</source>
   <translation>Dimensionne ensemble les barres et tous les assemblages.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Timber joints to Eurocode 5, from the drawing to the workshop plan. The engineer who signs the design remains responsible for it.

Gousset is free software under the MIT licence. It uses Qt {qt} and PySide6 under the GNU LGPL version 3: you may replace them with other builds, and their source is at code.qt.io.</source>
   <translation>Assemblages bois selon l’Eurocode 5, du dessin au plan d’atelier. L’ingénieur qui signe l’étude en reste responsable.

Gousset est un logiciel libre sous licence MIT. Il utilise Qt {qt} et PySide6 sous licence GNU LGPL version 3 : vous pouvez les remplacer par d’autres versions, et leurs sources sont sur code.qt.io.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Type its value</source>
   <translation>Saisir sa valeur</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Type the design forces, or paste them from a spreadsheet.</source>
   <translation>Saisissez les efforts de calcul, ou collez-les depuis un tableur.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Wheel</source>
   <translation>Molette</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Writes everything for the workshop and the checker.</source>
   <translation>Écrit tout ce qu’il faut à l’atelier et au bureau de contrôle.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/help.py" />
   <source>Zoom under the pointer</source>
   <translation>Zoomer sous le pointeur</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/draft.py" />
   <source>Every row is left out.</source>
   <translation>Toutes les lignes sont écartées.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>A truss works out the forces of its own joints. To use a table of forces, show or add a joint that stands alone.</source>
   <translation>Une ferme calcule elle-même les efforts de ses assemblages. Pour utiliser un tableau d’efforts, affichez ou ajoutez un assemblage isolé.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>Copy the cells in the spreadsheet first.</source>
   <translation>Copiez d’abord les cellules dans le tableur.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>Decimal mark</source>
   <translation>Séparateur décimal</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>Duration, if missing</source>
   <translation>Durée, si absente</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>Fill from equilibrium</source>
   <translation>Déduire de l’équilibre</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>First row of forces</source>
   <translation>Première ligne</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>How the table is read</source>
   <translation>Lecture du tableau</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>I have checked the columns and their units</source>
   <translation>J’ai vérifié les colonnes et leurs unités</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>Import</source>
   <translation>Importer</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>Import load cases</source>
   <translation>Importer des cas de charge</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>In the frame model</source>
   <translation>Dans le modèle de calcul</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>Load cases read: {count}. They replace those of: {names}.</source>
   <translation>Cas de charge lus : {count}. Ils remplacent ceux de : {names}.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>Load durations</source>
   <translation>Classes de durée</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>Load table</source>
   <translation>Tableau de charges</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>Member forces from Robot, RFEM, RSTAB, SCIA, SAP2000 or PyNite, or a table headed: joint, combination, duration, member, N, V, M.</source>
   <translation>Les efforts de barres de Robot, RFEM, RSTAB, SCIA, SAP2000 ou PyNite, ou un tableau intitulé : assemblage, combinaison, durée, barre, N, V, M.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>N is positive in compression</source>
   <translation>N est positif en compression</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>Names that the project does not have</source>
   <translation>Noms absents du projet</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>No load case can be imported here.</source>
   <translation>Aucun cas de charge ne peut être importé ici.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>On the right, choose this joint's node in the frame model.</source>
   <translation>À droite, choisissez le nœud de cet assemblage dans le modèle de calcul.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>On the right, give each combination its load duration.</source>
   <translation>À droite, donnez à chaque combinaison sa classe de durée.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>On the right, say what each of the table's names stands for.</source>
   <translation>À droite, indiquez à quoi correspond chaque nom du tableau.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>Open a file…</source>
   <translation>Ouvrir un fichier…</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>Paste cells</source>
   <translation>Coller des cellules</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>Program</source>
   <translation>Logiciel</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>Signs of V and M</source>
   <translation>Signes de V et M</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>The other V and M lie in the joint's plane</source>
   <translation>Prendre les autres V et M dans le plan</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>all, one for each combination</source>
   <translation>toutes, une par combinaison</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>automatic</source>
   <translation>automatique</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>comma</source>
   <translation>virgule</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>no member</source>
   <translation>aucune barre</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>pasted</source>
   <translation>collé</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/importing.py" />
   <source>point</source>
   <translation>point</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/preview.py" />
   <source>Flip the sign</source>
   <translation>Signe inversé</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/questions.py" />
   <source>Bar {name}</source>
   <translation>Barre {name}</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/questions.py" />
   <source>choose…</source>
   <translation>choisir…</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/questions.py" />
   <source>leave out</source>
   <translation>écarter</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/questions.py" />
   <source>no bar</source>
   <translation>aucune barre</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/questions.py" />
   <source>{name}, −u side</source>
   <translation>{name}, côté −u</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/signs.py" />
   <source>Design forces that the rest of each member applies to the joint. N is positive in tension. V is positive to the left, looking away from the node. M is positive anticlockwise, and taken at the node.</source>
   <translation>Efforts de calcul que le reste de chaque barre applique à l’assemblage. N est positif en traction. V est positif vers la gauche en partant du nœud. M est positif dans le sens trigonométrique, et pris au nœud.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/signs.py" />
   <source>Nothing is out of balance.</source>
   <translation>Aucun déséquilibre.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/signs.py" />
   <source>Other cases out of balance: {count}.</source>
   <translation>Autres cas déséquilibrés : {count}.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/signs.py" />
   <source>Out of balance in "{load}": {x} along x, {y} along y, {moment}.</source>
   <translation>Déséquilibre dans « {load} » : {x} selon x, {y} selon y, {moment}.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/loads/signs.py" />
   <source>node</source>
   <translation>nœud</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/messages.py" />
   <source>All files</source>
   <translation>Tous les fichiers</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/messages.py" />
   <source>Cancel</source>
   <translation>Annuler</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/messages.py" />
   <source>File type:</source>
   <translation>Type de fichier :</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/messages.py" />
   <source>Look in:</source>
   <translation>Dossier :</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/messages.py" />
   <source>Replace</source>
   <translation>Remplacer</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/messages.py" />
   <source>Replace these files?</source>
   <translation>Remplacer ces fichiers ?</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/messages.py" />
   <source>Replace this file?</source>
   <translation>Remplacer ce fichier ?</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/messages.py" />
   <source>What they hold now will be lost.</source>
   <translation>Leur contenu actuel sera perdu.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>0: sea or lake</source>
   <translation>0 : mer ou lac</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>Create the truss</source>
   <translation>Créer la ferme</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>Depth of the truss</source>
   <translation>Hauteur de la poutre</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>From one truss to the next.</source>
   <translation>D’une ferme à la suivante.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>From the horizontal, in degrees or as a percentage: 30 or 58 %.</source>
   <translation>Sur l’horizontale, en degrés ou en pourcentage : 30 ou 58 %.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>Height at the eaves</source>
   <translation>Hauteur à l’égout</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>Howe truss</source>
   <translation>Ferme Howe</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>II: open country</source>
   <translation>II : rase campagne</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>IIIa: hedges, scattered houses</source>
   <translation>IIIa : haies, habitat dispersé</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>IIIb: suburbs, orchards</source>
   <translation>IIIb : zone urbanisée, vergers</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>IV: town, forest</source>
   <translation>IV : ville, forêt</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>Its weight on the slope, battens included.</source>
   <translation>Son poids suivant le rampant, liteaux compris.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>Its weight on the tie, insulation included.</source>
   <translation>Son poids sur l’entrait, isolant compris.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>King-post truss</source>
   <translation>Ferme latine</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>Mono-pitch truss</source>
   <translation>Ferme monopente</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>New truss</source>
   <translation>Nouvelle ferme</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>Of the site, for the snow.</source>
   <translation>Du site, pour la neige.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>Pitch</source>
   <translation>Pente</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>Portal frame</source>
   <translation>Portique</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>Roofing</source>
   <translation>Couverture</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>Snow zone</source>
   <translation>Zone de neige</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>Span</source>
   <translation>Portée</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>Terrain</source>
   <translation>Terrain</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>The zones are those of France. Elsewhere, enter the snow and wind afterwards.</source>
   <translation>Les zones sont celles de la France. Ailleurs, saisissez ensuite la neige et le vent.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>Truss to draw</source>
   <translation>Ferme à dessiner</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>W truss</source>
   <translation>Ferme en W</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>Warren girder</source>
   <translation>Poutre Warren</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>Wind zone</source>
   <translation>Zone de vent</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>no snow</source>
   <translation>sans neige</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/new_truss.py" />
   <source>no wind</source>
   <translation>sans vent</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/outline_import.py" />
   <source>A member has no openings: they are left out, and not checked.</source>
   <translation>Une barre n’a pas d’ouvertures : elles sont écartées, et ne sont pas vérifiées.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/outline_import.py" />
   <source>Centre it on the node</source>
   <translation>Le centrer sur le nœud</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/outline_import.py" />
   <source>Close the gaps with straight lines</source>
   <translation>Refermer les interruptions par des segments</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/outline_import.py" />
   <source>DXF drawing</source>
   <translation>Dessin DXF</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/outline_import.py" />
   <source>Import an outline</source>
   <translation>Importer un contour</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/outline_import.py" />
   <source>It is drawn far from the origin: centre it on the node.</source>
   <translation>Il est dessiné loin de l’origine : centrez-le sur le nœud.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/outline_import.py" />
   <source>Outline</source>
   <translation>Contour</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/outline_import.py" />
   <source>The dot is the node. The axes are {x} and {y}.</source>
   <translation>Le point est le nœud. Les axes sont {x} et {y}.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/outline_import.py" />
   <source>The file does not state its unit: check it.</source>
   <translation>Le fichier n’indique pas son unité : vérifiez-la.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/outline_import.py" />
   <source>The file states {unit}.</source>
   <translation>Le fichier déclare des {unit}.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/plan_preview.py" />
   <source>Drawing "{name}"…</source>
   <translation>Dessin de « {name} »…</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/plan_preview.py" />
   <source>Fixing plan</source>
   <translation>Plan de fixation</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/plan_preview.py" />
   <source>Next sheet</source>
   <translation>Feuille suivante</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/plan_preview.py" />
   <source>Previous sheet</source>
   <translation>Feuille précédente</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/plan_preview.py" />
   <source>Sheet {number} of {count}</source>
   <translation>Feuille {number} sur {count}</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/plan_preview.py" />
   <source>Show</source>
   <translation>Afficher</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/plan_preview.py" />
   <source>There is no plan to show.</source>
   <translation>Il n’y a aucun plan à afficher.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/plan_preview.py" />
   <source>Whole sheet</source>
   <translation>Feuille entière</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/progress.py" />
   <source>Reading "{name}"…</source>
   <translation>Lecture de « {name} »…</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/truss_lines.py" />
   <source>It is {span:.2f} m long and {height:.2f} m high. Bars: {bars}. Nodes: {nodes}.</source>
   <translation>Elle mesure {span:.2f} m de long et {height:.2f} m de haut. Barres : {bars}. Nœuds : {nodes}.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/truss_lines.py" />
   <source>The file could not be opened.</source>
   <translation>Le fichier n’a pas pu être ouvert.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/truss_lines.py" />
   <source>Then check its supports, sections and loads.</source>
   <translation>Vérifiez ensuite ses appuis, ses sections et ses charges.</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/truss_lines.py" />
   <source>Truss from a DXF file</source>
   <translation>Ferme d’après un fichier DXF</translation>
  </message>
  <message>
   <location filename="../../gui/dialogs/truss_lines.py" />
   <source>Unit of the drawing</source>
   <translation>Unité du dessin</translation>
  </message>
  <message>
   <location filename="../../gui/document/history.py" />
   <source>Redo</source>
   <translation>Rétablir</translation>
  </message>
  <message>
   <location filename="../../gui/document/history.py" />
   <source>Redo: {step}</source>
   <translation>Rétablir : {step}</translation>
  </message>
  <message>
   <location filename="../../gui/document/history.py" />
   <source>Undo</source>
   <translation>Annuler</translation>
  </message>
  <message>
   <location filename="../../gui/document/history.py" />
   <source>Undo: {step}</source>
   <translation>Annuler : {step}</translation>
  </message>
  <message>
   <location filename="../../gui/document/sizer.py" />
   <source>It changed while it was being sized, so it is left as it is.</source>
   <translation>Il a changé pendant son dimensionnement : il reste donc tel quel.</translation>
  </message>
  <message>
   <location filename="../../gui/document/sizer.py" />
   <source>Lay out every unlocked group by the FCBA guide's hand method</source>
   <translation>Disposer chaque groupe déverrouillé par la méthode manuelle du guide FCBA</translation>
  </message>
  <message>
   <location filename="../../gui/document/sizer.py" />
   <source>Lay out every unlocked group of this joint, or of this whole truss</source>
   <translation>Disposer chaque groupe déverrouillé de cet assemblage, ou de toute cette ferme</translation>
  </message>
  <message>
   <location filename="../../gui/document/sizer.py" />
   <source>No layout passes.</source>
   <translation>Aucune disposition n’est vérifiée.</translation>
  </message>
  <message>
   <location filename="../../gui/document/sizer.py" />
   <source>Simplified</source>
   <translation>Simplifié</translation>
  </message>
  <message>
   <location filename="../../gui/document/sizer.py" />
   <source>Size all</source>
   <translation>Tout dimensionner</translation>
  </message>
  <message>
   <location filename="../../gui/document/sizer.py" />
   <source>Size by the simplified method</source>
   <translation>Dimensionner par la méthode simplifiée</translation>
  </message>
  <message>
   <location filename="../../gui/document/sizer.py" />
   <source>Size every joint and truss of the project</source>
   <translation>Dimensionner tous les assemblages et toutes les fermes du projet</translation>
  </message>
  <message>
   <location filename="../../gui/document/sizer.py" />
   <source>Sized, and it passes. Fasteners per face: {count}.</source>
   <translation>Dimensionné et vérifié. Organes par face : {count}.</translation>
  </message>
  <message>
   <location filename="../../gui/document/sizer.py" />
   <source>Sized, and it passes. Fasteners: {count}.</source>
   <translation>Dimensionné et vérifié. Organes : {count}.</translation>
  </message>
  <message>
   <location filename="../../gui/document/sizer.py" />
   <source>Sizing failed. {reason}</source>
   <translation>Échec du dimensionnement. {reason}</translation>
  </message>
  <message>
   <location filename="../../gui/edits/current.py" />
   <source>a truss is on show: open one of its nodes first</source>
   <translation>une ferme est affichée : ouvrez d’abord l’un de ses nœuds</translation>
  </message>
  <message>
   <location filename="../../gui/edits/current.py" />
   <source>the forces at this node come from the truss "{truss}": change its loads there</source>
   <translation>les efforts à ce nœud viennent de la ferme « {truss} » : modifiez-y ses charges</translation>
  </message>
  <message>
   <location filename="../../gui/edits/fasteners.py" />
   <source>no member is the mirror image of "{name}"</source>
   <translation>aucune barre n’est symétrique de « {name} »</translation>
  </message>
  <message>
   <location filename="../../gui/edits/fasteners.py" />
   <source>select fasteners on one side only</source>
   <translation>sélectionnez des organes d’un seul côté</translation>
  </message>
  <message>
   <location filename="../../gui/edits/fasteners.py" />
   <source>these fasteners lie on the member's axis</source>
   <translation>ces organes sont sur l’axe de la barre</translation>
  </message>
  <message>
   <location filename="../../gui/edits/joinery.py" />
   <source>"{name}" already runs that way</source>
   <translation>« {name} » occupe déjà cette direction</translation>
  </message>
  <message>
   <location filename="../../gui/edits/outline.py" />
   <source>draw the plate, or place its fasteners, before cutting an opening</source>
   <translation>tracez la plaque, ou placez ses organes, avant de découper une ouverture</translation>
  </message>
  <message>
   <location filename="../../gui/edits/supports.py" />
   <source>a weld or a pin needs a steel plate: choose one on the Plate page</source>
   <translation>une soudure ou un axe demande une plaque d’acier : choisissez-en une à la page Plaque</translation>
  </message>
  <message>
   <location filename="../../gui/edits/supports.py" />
   <source>give the load a force or a moment</source>
   <translation>donnez une force ou un moment à la charge</translation>
  </message>
  <message>
   <location filename="../../gui/edits/truss/drawing.py" />
   <source>"{one}" would lie along "{other}"</source>
   <translation>« {one} » se superposerait à « {other} »</translation>
  </message>
  <message>
   <location filename="../../gui/edits/truss/drawing.py" />
   <source>a bar needs two different ends</source>
   <translation>une barre doit avoir deux extrémités distinctes</translation>
  </message>
  <message>
   <location filename="../../gui/edits/truss/moving.py" />
   <source>"{node}" is where "{one}" and "{other}" cross: move one of their ends</source>
   <translation>« {node} » est au croisement de « {one} » et de « {other} » : déplacez une de leurs extrémités</translation>
  </message>
  <message>
   <location filename="../../gui/edits/truss/moving.py" />
   <source>"{node}" stays on "{bar}": move that bar's ends, or cut it at this node</source>
   <translation>« {node} » reste sur « {bar} » : déplacez les extrémités de cette barre, ou coupez-la à ce nœud</translation>
  </message>
  <message>
   <location filename="../../gui/edits/truss/moving.py" />
   <source>both ends of "{bar}" lie on other bars: slide one along its bar</source>
   <translation>les deux extrémités de « {bar} » sont sur d’autres barres : faites-en glisser une le long de sa barre</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/fasteners.py" />
   <source>"{name}" is in use</source>
   <translation>« {name} » est utilisé</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/fasteners.py" />
   <source>Add from the catalogue</source>
   <translation>Ajouter depuis le catalogue</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/fasteners.py" />
   <source>Duplicate the fastener type</source>
   <translation>Dupliquer le type d’organe</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/fasteners.py" />
   <source>Fastener types</source>
   <translation>Types d’organes</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/fasteners.py" />
   <source>No fastener type yet. Press + to choose one.</source>
   <translation>Aucun type d’organe. Appuyez sur + pour en choisir un.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/fasteners.py" />
   <source>Use it throughout this joint</source>
   <translation>L’utiliser dans tout l’assemblage</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>A group joins a member to the plate, or two members.</source>
   <translation>Un groupe relie une barre à la plaque, ou deux barres.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>Across the grain.</source>
   <translation>En travers du fil.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>Add a group</source>
   <translation>Ajouter un groupe</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>Along the grain.</source>
   <translation>Le long du fil.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>Between neighbours in a row, across the grain.</source>
   <translation>Entre voisins d’une même file, en travers du fil.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>Centre, across</source>
   <translation>Centre, en travers</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>Centre, along</source>
   <translation>Centre, en long</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>Delete the group</source>
   <translation>Supprimer le groupe</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>Fixed to</source>
   <translation>Fixée à</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>From the node: u along the member, v across it.</source>
   <translation>Depuis le nœud : u le long de la barre, v en travers.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>Groups of fasteners</source>
   <translation>Groupes d’organes</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>How much further along the grain each row starts than the one before.</source>
   <translation>Le décalage de chaque file sur la précédente, le long du fil.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>Locked: Size leaves it as it is</source>
   <translation>Verrouillé : jamais redimensionné</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>More settings</source>
   <translation>Autres réglages</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>No group yet. Drag a fastener onto a member, or press +.</source>
   <translation>Aucun groupe. Glissez un organe sur une barre, ou appuyez sur +.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>Row shift</source>
   <translation>Décalage des files</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>Rows run along the grain.</source>
   <translation>Les files suivent le fil du bois.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>Spacing a1</source>
   <translation>Espacement a1</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>Spacing a2</source>
   <translation>Espacement a2</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>Usable height hᵤ = {height:.1f} mm</source>
   <translation>Hauteur utile hᵤ = {height:.1f} mm</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>circles</source>
   <translation>couronnes</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>grid</source>
   <translation>grille</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/groups.py" />
   <source>the plate</source>
   <translation>la plaque</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/reinforcements.py" />
   <source>+v is the member's left side, looking away from the node.</source>
   <translation>+v est le côté gauche de la barre, vue depuis le nœud.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/reinforcements.py" />
   <source>Along the member from the node.</source>
   <translation>Le long de la barre, depuis le nœud.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/reinforcements.py" />
   <source>Driven from</source>
   <translation>Vissées depuis</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/reinforcements.py" />
   <source>Line at u</source>
   <translation>Ligne à u</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/reinforcements.py" />
   <source>Lines of screws</source>
   <translation>Lignes de vis</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/reinforcements.py" />
   <source>Screw</source>
   <translation>Vis</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/reinforcements.py" />
   <source>Screws per line</source>
   <translation>Vis par ligne</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/reinforcements.py" />
   <source>Side by side, across the member's thickness.</source>
   <translation>Côte à côte, dans l’épaisseur de la barre.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/reinforcements.py" />
   <source>the +v edge</source>
   <translation>la rive +v</translation>
  </message>
  <message>
   <location filename="../../gui/panels/fastening/reinforcements.py" />
   <source>the −v edge</source>
   <translation>la rive −v</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/applied.py" />
   <source>Acts on</source>
   <translation>Agit sur</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/applied.py" />
   <source>Add an applied load</source>
   <translation>Ajouter une charge appliquée</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/applied.py" />
   <source>Applied load</source>
   <translation>Charge appliquée</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/applied.py" />
   <source>Applied loads</source>
   <translation>Charges appliquées</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/applied.py" />
   <source>Delete the applied load</source>
   <translation>Supprimer la charge appliquée</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/applied.py" />
   <source>From the node.</source>
   <translation>Depuis le nœud.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/applied.py" />
   <source>In global axes: a load that acts downwards has a negative Fy.</source>
   <translation>Dans les axes globaux : une charge vers le bas a un Fy négatif.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/applied.py" />
   <source>Place (x, y)</source>
   <translation>Position (x ; y)</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/applied.py" />
   <source>draw a member first</source>
   <translation>dessinez d’abord une barre</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/loads.py" />
   <source>A member that runs through gets a row for each side of the node, and the force that runs through it is checked. Otherwise its one row is the net force.</source>
   <translation>Une barre filante reçoit une ligne pour chaque côté du nœud, et l’effort qui la traverse est vérifié. Sinon, sa seule ligne est l’effort résultant.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/loads.py" />
   <source>Accidental situation</source>
   <translation>Situation accidentelle</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/loads.py" />
   <source>Add a load case</source>
   <translation>Ajouter un cas de charge</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/loads.py" />
   <source>Both sides given</source>
   <translation>Efforts des deux côtés</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/loads.py" />
   <source>Cells copied from a spreadsheet (Ctrl+V).</source>
   <translation>Des cellules copiées dans un tableur (Ctrl+V).</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/loads.py" />
   <source>Delete the load case</source>
   <translation>Supprimer le cas de charge</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/loads.py" />
   <source>Duplicate the load case</source>
   <translation>Dupliquer le cas de charge</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/loads.py" />
   <source>Each member gets a row of forces here, once it is drawn.</source>
   <translation>Chaque barre dessinée aura ici sa ligne d’efforts.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/loads.py" />
   <source>Import a file…</source>
   <translation>Importer un fichier…</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/loads.py" />
   <source>Load cases</source>
   <translation>Cas de charge</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/loads.py" />
   <source>Put the load case first</source>
   <translation>Placer le cas de charge en premier</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/loads.py" />
   <source>Reaction: {forces}</source>
   <translation>Réaction : {forces}</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/loads.py" />
   <source>That of the shortest action in the combination.</source>
   <translation>Celle de l’action la plus courte de la combinaison.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/loads.py" />
   <source>These forces come from the analysis of the truss. Change its loads there.</source>
   <translation>Ces efforts viennent du calcul de la ferme. C’est là que se modifient ses charges.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/loads.py" />
   <source>Works out one member's forces from the others', in every case.</source>
   <translation>Déduit les efforts d’une barre de ceux des autres, dans tous les cas.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/support.py" />
   <source>A joint that stands on a wall, a post or a foundation needs a support. It takes what the members' forces leave over.</source>
   <translation>Un assemblage posé sur un mur, un poteau ou une fondation a besoin d’un appui. Celui-ci reprend ce que les efforts des barres laissent.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/support.py" />
   <source>A roller holds one direction, a pin both, and a fixed support a moment as well.</source>
   <translation>Un appui simple bloque une direction, une articulation les deux, et un encastrement reprend aussi un moment.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/support.py" />
   <source>Along the member. With it, the timber is checked in bearing.</source>
   <translation>Le long de la barre. Elle permet de vérifier le bois en compression transversale.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/support.py" />
   <source>Anticlockwise from the x axis: 90° is upwards.</source>
   <translation>Dans le sens trigonométrique depuis l’axe x : 90° est vers le haut.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/support.py" />
   <source>Plate held by</source>
   <translation>Plaque tenue par</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/support.py" />
   <source>Reaction along</source>
   <translation>Réaction selon</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/support.py" />
   <source>Support under</source>
   <translation>Appui sous</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/support.py" />
   <source>The Loads page gives the reaction of every other case.</source>
   <translation>La page Charges donne la réaction de chacun des autres cas.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/support.py" />
   <source>This is the support of the truss's node: changing it changes the truss.</source>
   <translation>C’est l’appui du nœud de la ferme : le modifier modifie la ferme.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/support.py" />
   <source>Weld from (x, y)</source>
   <translation>Soudure de (x ; y)</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/support.py" />
   <source>Weld to (x, y)</source>
   <translation>Soudure à (x ; y)</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/support.py" />
   <source>Where the reaction acts, from the node.</source>
   <translation>Le point d’application de la réaction, depuis le nœud.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/support.py" />
   <source>no support</source>
   <translation>aucun appui</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/support.py" />
   <source>not checked</source>
   <translation>non vérifié</translation>
  </message>
  <message>
   <location filename="../../gui/panels/forces/support.py" />
   <source>steel pin</source>
   <translation>axe en acier</translation>
  </message>
  <message>
   <location filename="../../gui/panels/input_page.py" />
   <source>Change "{name}"</source>
   <translation>Modifier « {name} »</translation>
  </message>
  <message>
   <location filename="../../gui/panels/input_page.py" />
   <source>The truss gives this value.</source>
   <translation>Cette valeur vient de la ferme.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/materials.py" />
   <source>Add a material</source>
   <translation>Ajouter un matériau</translation>
  </message>
  <message>
   <location filename="../../gui/panels/materials.py" />
   <source>Bending</source>
   <translation>Flexion</translation>
  </message>
  <message>
   <location filename="../../gui/panels/materials.py" />
   <source>Custom materials</source>
   <translation>Matériaux personnalisés</translation>
  </message>
  <message>
   <location filename="../../gui/panels/materials.py" />
   <source>Custom materials…</source>
   <translation>Matériaux personnalisés…</translation>
  </message>
  <message>
   <location filename="../../gui/panels/materials.py" />
   <source>Delete the material</source>
   <translation>Supprimer le matériau</translation>
  </message>
  <message>
   <location filename="../../gui/panels/materials.py" />
   <source>Family</source>
   <translation>Famille</translation>
  </message>
  <message>
   <location filename="../../gui/panels/materials.py" />
   <source>Flatwise</source>
   <translation>À plat</translation>
  </message>
  <message>
   <location filename="../../gui/panels/materials.py" />
   <source>Modulus</source>
   <translation>Module</translation>
  </message>
  <message>
   <location filename="../../gui/panels/materials.py" />
   <source>Press + to declare a material. It starts as a copy of a standard grade: replace each value with the maker's, then choose it for a member or the plate.</source>
   <translation>Appuyez sur + pour déclarer un matériau. C’est d’abord la copie d’une classe courante : remplacez chaque valeur par celle du fabricant, puis choisissez-le pour une barre ou la plaque.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/materials.py" />
   <source>Shear</source>
   <translation>Cisaillement</translation>
  </message>
  <message>
   <location filename="../../gui/panels/materials.py" />
   <source>Up to a thickness of</source>
   <translation>Jusqu’à l’épaisseur</translation>
  </message>
  <message>
   <location filename="../../gui/panels/materials.py" />
   <source>Up to service class</source>
   <translation>Classe de service maximale</translation>
  </message>
  <message>
   <location filename="../../gui/panels/materials.py" />
   <source>steel</source>
   <translation>acier</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/member_ends.py" />
   <source>Along the member from the node. A negative value runs past the node.</source>
   <translation>Le long de la barre depuis le nœud. Une valeur négative dépasse le nœud.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/member_ends.py" />
   <source>End cut</source>
   <translation>Coupe d’about</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/member_ends.py" />
   <source>Front step depth</source>
   <translation>Profondeur avant</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/member_ends.py" />
   <source>Housing depth</source>
   <translation>Profondeur d’entaille</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/member_ends.py" />
   <source>Notch</source>
   <translation>Entaille</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/member_ends.py" />
   <source>Square to the face that it is cut into. In a double step, that of the heel.</source>
   <translation>Perpendiculaire à la face entaillée. Dans un embrèvement double, celle de l’embrèvement arrière.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/member_ends.py" />
   <source>Starts at</source>
   <translation>Commence à</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/member_ends.py" />
   <source>The timber takes what presses on the end, and the fasteners take the rest.</source>
   <translation>Le bois reprend ce qui appuie sur l’about, et les organes le reste.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/member_ends.py" />
   <source>against {name}</source>
   <translation>contre {name}</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/member_ends.py" />
   <source>as its outline</source>
   <translation>selon son contour</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/member_ends.py" />
   <source>mitred with {name}</source>
   <translation>en onglet avec {name}</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/member_ends.py" />
   <source>no notch</source>
   <translation>sans entaille</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/member_ends.py" />
   <source>none: runs through</source>
   <translation>aucune : barre filante</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/member_ends.py" />
   <source>square</source>
   <translation>d’équerre</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/member_ends.py" />
   <source>{angle}° off square</source>
   <translation>biaise de {angle}°</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>A twin lies either side of the other part.</source>
   <translation>Une moise enserre l’autre pièce.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>Add a member</source>
   <translation>Ajouter une barre</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>Also cut by</source>
   <translation>Coupée aussi par</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>Anticlockwise from the x axis.</source>
   <translation>Depuis l’axe x, dans le sens trigonométrique.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>Drawn length</source>
   <translation>Longueur dessinée</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>Duplicate the member</source>
   <translation>Dupliquer la barre</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>End off square</source>
   <translation>Biais de l’about</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>Gives the joint its class: pinned, semi-rigid or fixed.</source>
   <translation>Donne sa classe à l’assemblage : articulé, semi-rigide ou encastré.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>Greyed values come from the truss. The name, grade and section are those of the whole bar: changing them here changes the truss.</source>
   <translation>Les valeurs grisées viennent de la ferme. Le nom, la classe et la section sont ceux de la barre entière : les modifier ici modifie la ferme.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>In the plane of the drawing.</source>
   <translation>Dans le plan du dessin.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>LVL face</source>
   <translation>Face du LVL</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>No member yet. Draw one from the node, or press +.</source>
   <translation>Aucune barre. Tracez-en une depuis le nœud, ou appuyez sur +.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>Of one ply, slots included.</source>
   <translation>D’une seule pièce, rainures comprises.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>Of the member's axis from the node, to its left looking away from the node.</source>
   <translation>De l’axe de la barre par rapport au nœud, vers sa gauche en partant du nœud.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>Packed out to the plates</source>
   <translation>Fourrures sous les plaques</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>Packing makes up this member's thickness under the plates.</source>
   <translation>Des fourrures complètent l’épaisseur de cette barre sous les plaques.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>Slope</source>
   <translation>Pente</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>Species that splits easily</source>
   <translation>Essence sensible au fendage</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>The depth where the drawing breaks off, for a tapered member.</source>
   <translation>La hauteur là où le dessin s’interrompt, pour une barre à inertie variable.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>The face that the fasteners enter.</source>
   <translation>La face par laquelle entrent les organes.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>Thickness</source>
   <translation>Épaisseur</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>Where the drawing breaks off. It is not an end of the timber.</source>
   <translation>Là où le dessin s’interrompt. Ce n’est pas une extrémité du bois.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>from the values above</source>
   <translation>selon les valeurs</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>no taper</source>
   <translation>constante</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>one piece</source>
   <translation>une seule pièce</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/members.py" />
   <source>twin (two plies)</source>
   <translation>moise (deux pièces)</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/openings.py" />
   <source>Add an opening</source>
   <translation>Ajouter une ouverture</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/openings.py" />
   <source>Delete the opening</source>
   <translation>Supprimer l’ouverture</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/openings.py" />
   <source>Opening</source>
   <translation>Ouverture</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/openings.py" />
   <source>Opening {number}</source>
   <translation>Ouverture {number}</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/openings.py" />
   <source>Openings</source>
   <translation>Ouvertures</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/openings.py" />
   <source>Rectangular</source>
   <translation>Rectangulaire</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/openings.py" />
   <source>Round</source>
   <translation>Ronde</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/openings.py" />
   <source>press Size first, or draw the outline with its tool</source>
   <translation>dimensionnez d’abord, ou tracez le contour avec son outil</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/openings.py" />
   <source>the plate has no room for an opening</source>
   <translation>la plaque n’a pas de place pour une ouverture</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/outline.py" />
   <source>A bulge makes an arc of the side that leaves the corner, as in DXF: 0.414 is a quarter circle and 1 a half circle, anticlockwise.</source>
   <translation>Un renflement change en arc le côté qui part du sommet, comme en DXF : 0,414 donne un quart de cercle et 1 un demi-cercle, dans le sens trigonométrique.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/outline.py" />
   <source>Bulge</source>
   <translation>Renflement</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/outline.py" />
   <source>Outline from a DXF file…</source>
   <translation>Contour depuis un fichier DXF…</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/outline.py" />
   <source>drawn</source>
   <translation>dessiné</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/plate.py" />
   <source>Grain direction</source>
   <translation>Sens du fil</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/plate.py" />
   <source>Gusset or plate</source>
   <translation>Gousset ou plaque</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/plate.py" />
   <source>Of the face grain, anticlockwise from the x axis.</source>
   <translation>Du fil des plis extérieurs, depuis l’axe x dans le sens trigonométrique.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/plate.py" />
   <source>Outer timber</source>
   <translation>Bois extérieur</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/plate.py" />
   <source>Position</source>
   <translation>Position</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/plate.py" />
   <source>Size drew this outline, and draws it again until you change it.</source>
   <translation>Le dimensionnement a tracé ce contour, et le retrace tant que vous ne le modifiez pas.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/plate.py" />
   <source>Slot width</source>
   <translation>Largeur de rainure</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/plate.py" />
   <source>The thickness of timber outside the outer slots.</source>
   <translation>L’épaisseur de bois au-delà des rainures extérieures.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/plate.py" />
   <source>With no plate, members are fixed to each other, and the groups on the plate go.</source>
   <translation>Sans plaque, les barres sont fixées entre elles et les groupes de la plaque disparaissent.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/plate.py" />
   <source>as the grade</source>
   <translation>selon la classe</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/plate.py" />
   <source>equal plies</source>
   <translation>parts égales</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/plate.py" />
   <source>no plate</source>
   <translation>aucune plaque</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/plate.py" />
   <source>thickness + 2</source>
   <translation>épaisseur + 2</translation>
  </message>
  <message>
   <location filename="../../gui/panels/parts/plate.py" />
   <source>wood-based panel</source>
   <translation>panneau bois</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/compare.py" />
   <source>Applied</source>
   <translation>Appliquée</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/compare.py" />
   <source>Apply</source>
   <translation>Appliquer</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/compare.py" />
   <source>Apply an option</source>
   <translation>Appliquer une variante</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/compare.py" />
   <source>Area (m²)</source>
   <translation>Aire (m²)</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/compare.py" />
   <source>Catalogue…</source>
   <translation>Catalogue…</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/compare.py" />
   <source>Compare options</source>
   <translation>Comparer les variantes</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/compare.py" />
   <source>Cost</source>
   <translation>Coût</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/compare.py" />
   <source>Plate (mm)</source>
   <translation>Plaque (mm)</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/compare.py" />
   <source>Prices</source>
   <translation>Prix</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/compare.py" />
   <source>Sizes the joint with each fastener and thickness of the catalogue.</source>
   <translation>Dimensionne l’assemblage avec chaque organe et chaque épaisseur du catalogue.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/compare.py" />
   <source>Stop</source>
   <translation>Arrêter</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/compare.py" />
   <source>The joint has changed since this list was made.</source>
   <translation>L’assemblage a changé depuis cette liste.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/compare.py" />
   <source>There is no unlocked group to size.</source>
   <translation>Aucun groupe déverrouillé à dimensionner.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/compare.py" />
   <source>This layout changes the forces in the truss. Press Size to suit them.</source>
   <translation>Cette disposition change les efforts dans la ferme. Dimensionnez pour en tenir compte.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/compare.py" />
   <source>Tried: {done} of {total}. Passing: {passing}, the cheapest first.</source>
   <translation>Essayées : {done} sur {total}. Vérifiées : {passing}, la moins chère en tête.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>1: heated</source>
   <translation>1 : chauffé</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>2: sheltered</source>
   <translation>2 : abrité</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>3: exposed</source>
   <translation>3 : exposé</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>Accidental</source>
   <translation>Accidentel</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>Connections</source>
   <translation>Assemblages</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>Count the rope effect</source>
   <translation>Compter l’effet de corde</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>Cracks</source>
   <translation>Fissuration</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>Eccentricity</source>
   <translation>Excentricité</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>Factors overridden: {count}</source>
   <translation>Coefficients imposés : {count}</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>France (FR)</source>
   <translation>France (FR)</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>Germany (DE)</source>
   <translation>Allemagne (DE)</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>Glulam</source>
   <translation>Lamellé-collé</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>National annex</source>
   <translation>Annexe nationale</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>Override factors</source>
   <translation>Imposer des coefficients</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>Particleboard</source>
   <translation>Particules</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>Plywood</source>
   <translation>Contreplaqué</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>Prices, for Compare options</source>
   <translation>Prix, pour comparer les options</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>Service class</source>
   <translation>Classe de service</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>Sizing</source>
   <translation>Dimensionnement</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>Solid timber</source>
   <translation>Bois massif</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>The moment that a force makes about the centre of its group of fasteners.</source>
   <translation>Le moment d’un effort autour du centre de son groupe d’organes.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>The number of like joints, for the bill of materials.</source>
   <translation>Le nombre d’assemblages identiques, pour la nomenclature.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>This joint</source>
   <translation>Cet assemblage</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>Title block</source>
   <translation>Cartouche</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>as the annex</source>
   <translation>selon l’annexe</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/general.py" />
   <source>recommended (EN)</source>
   <translation>recommandée (EN)</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/joints.py" />
   <source>Add a joint</source>
   <translation>Ajouter un assemblage</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/joints.py" />
   <source>Add a joint or a truss…</source>
   <translation>Ajouter un assemblage ou une ferme…</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/joints.py" />
   <source>Add a truss</source>
   <translation>Ajouter une ferme</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/joints.py" />
   <source>Delete the joint</source>
   <translation>Supprimer l’assemblage</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/joints.py" />
   <source>Delete the truss</source>
   <translation>Supprimer la ferme</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/joints.py" />
   <source>Duplicate the joint</source>
   <translation>Dupliquer l’assemblage</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/joints.py" />
   <source>Duplicate the truss</source>
   <translation>Dupliquer la ferme</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/joints.py" />
   <source>Mirror the joint</source>
   <translation>Retourner l’assemblage (symétrie)</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/joints.py" />
   <source>Next joint</source>
   <translation>Assemblage suivant</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/joints.py" />
   <source>Not passing: {count}. Show the next</source>
   <translation>Non vérifiés : {count}. Voir le suivant</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/joints.py" />
   <source>Previous joint</source>
   <translation>Assemblage précédent</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/joints.py" />
   <source>Rename the joint</source>
   <translation>Renommer l’assemblage</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/joints.py" />
   <source>Rename the truss</source>
   <translation>Renommer la ferme</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/joints.py" />
   <source>incomplete</source>
   <translation>incomplet</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/sizing.py" />
   <source>It has changed since this sizing.</source>
   <translation>Il a changé depuis ce dimensionnement.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/sizing.py" />
   <source>Press Size to see how each group comes by its layout.</source>
   <translation>Appuyez sur Dimensionner pour voir d’où vient la disposition de chaque groupe.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/sizing.py" />
   <source>The joint has changed since this sizing.</source>
   <translation>L’assemblage a changé depuis ce dimensionnement.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/sizing_rules.py" />
   <source>Drilling a hole</source>
   <translation>Perçage d’un trou</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/sizing_rules.py" />
   <source>Driving a nail</source>
   <translation>Pose d’une pointe</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/sizing_rules.py" />
   <source>Driving a screw</source>
   <translation>Pose d’une vis</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/sizing_rules.py" />
   <source>Fasteners, per kg</source>
   <translation>Organes, le kg</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/sizing_rules.py" />
   <source>Fitting a bolt</source>
   <translation>Pose d’un boulon</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/sizing_rules.py" />
   <source>Fitting a dowel</source>
   <translation>Pose d’une broche</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/sizing_rules.py" />
   <source>For the workshop: full grids, round spacings, a reserve and a tolerance. The fewest fasteners have none of these, and serve as a bound to compare with.</source>
   <translation>Pour l’atelier : grilles complètes, entraxes ronds, réserve et tolérance. Le minimum d’organes n’a rien de tout cela, et sert de borne de comparaison.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/sizing_rules.py" />
   <source>Gusset shape</source>
   <translation>Forme du gousset</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/sizing_rules.py" />
   <source>How far a fastener may stand from its place. Left empty, 3 mm for nails and screws, and 1 mm for bolts and dowels.</source>
   <translation>L’écart admis entre un organe et sa place. Par défaut, 3 mm pour les pointes et les vis, 1 mm pour les boulons et les broches.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/sizing_rules.py" />
   <source>In any one currency. Enter your own.</source>
   <translation>Dans la monnaie de votre choix. Saisissez vos propres prix.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/sizing_rules.py" />
   <source>Layouts</source>
   <translation>Dispositions</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/sizing_rules.py" />
   <source>Panel or LVL, per m³</source>
   <translation>Panneau ou LVL, le m³</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/sizing_rules.py" />
   <source>Size keeps every strength check under this, where the layout can lower it.</source>
   <translation>Le dimensionnement garde chaque vérification de résistance sous cette valeur, là où la disposition peut l’abaisser.</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/sizing_rules.py" />
   <source>Steel plate, per kg</source>
   <translation>Plaque d’acier, le kg</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/sizing_rules.py" />
   <source>Target utilisation</source>
   <translation>Taux de travail visé</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/sizing_rules.py" />
   <source>Tolerance</source>
   <translation>Tolérance</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/sizing_rules.py" />
   <source>fewest fasteners</source>
   <translation>minimum d’organes</translation>
  </message>
  <message>
   <location filename="../../gui/panels/project/sizing_rules.py" />
   <source>for the workshop</source>
   <translation>pour l’atelier</translation>
  </message>
  <message>
   <location filename="../../gui/results/charts/drawing.py" />
   <source>Bolts on circles form no rows, so n_ef does not apply.</source>
   <translation>Les boulons d’une couronne ne forment pas de files : n_ef ne s’applique pas.</translation>
  </message>
  <message>
   <location filename="../../gui/results/charts/drawing.py" />
   <source>Diameter d (mm)</source>
   <translation>Diamètre d (mm)</translation>
  </message>
  <message>
   <location filename="../../gui/results/charts/drawing.py" />
   <source>F_v,Rk ({unit})</source>
   <translation>F_v,Rk ({unit})</translation>
  </message>
  <message>
   <location filename="../../gui/results/charts/drawing.py" />
   <source>Failure mode</source>
   <translation>Mode de rupture</translation>
  </message>
  <message>
   <location filename="../../gui/results/charts/drawing.py" />
   <source>How many of a row's n fasteners count. The dots are this group's rows.</source>
   <translation>Combien des n organes d’une file comptent. Les points sont les files de ce groupe.</translation>
  </message>
  <message>
   <location filename="../../gui/results/charts/drawing.py" />
   <source>How many of a row's n fasteners would count. This group has no row of two or more.</source>
   <translation>Combien des n organes d’une file compteraient. Ce groupe n’a aucune file de deux organes ou plus.</translation>
  </message>
  <message>
   <location filename="../../gui/results/charts/drawing.py" />
   <source>Mode ({mode}) governs: F_v,Rk = {capacity} per shear plane, for the most used fastener. Plastic hinges: {hinges}.</source>
   <translation>Le mode ({mode}) est dimensionnant : F_v,Rk = {capacity} par plan de cisaillement, pour l’organe le plus sollicité. Rotules plastiques : {hinges}.</translation>
  </message>
  <message>
   <location filename="../../gui/results/charts/drawing.py" />
   <source>No fastener of this group pushes across the grain.</source>
   <translation>Aucun organe de ce groupe ne pousse en travers du fil.</translation>
  </message>
  <message>
   <location filename="../../gui/results/charts/drawing.py" />
   <source>Per shear plane, along the grain. The dot is this joint: {capacity}. At other diameters the fastener's sizes, and the penetration of a nail or screw, are in proportion.</source>
   <translation>Par plan de cisaillement, selon le fil. Le point est cet assemblage : {capacity}. Aux autres diamètres, les cotes de l’organe et la pénétration d’une pointe ou d’une vis restent en proportion.</translation>
  </message>
  <message>
   <location filename="../../gui/results/charts/drawing.py" />
   <source>Shear ({unit})</source>
   <translation>Effort tranchant ({unit})</translation>
  </message>
  <message>
   <location filename="../../gui/results/charts/drawing.py" />
   <source>Spacing along the grain a_1 (mm)</source>
   <translation>Espacement selon le fil a_1 (mm)</translation>
  </message>
  <message>
   <location filename="../../gui/results/charts/drawing.py" />
   <source>The running sum of the fasteners' forces across the grain, from the member's end, in the load case that gives the most.</source>
   <translation>La somme cumulée des efforts des organes en travers du fil, depuis l’extrémité de la barre, dans le cas de charge le plus défavorable.</translation>
  </message>
  <message>
   <location filename="../../gui/results/charts/drawing.py" />
   <source>Thickness t, {part} (mm)</source>
   <translation>Épaisseur t, {part} (mm)</translation>
  </message>
  <message>
   <location filename="../../gui/results/charts/drawing.py" />
   <source>u along {part} (mm)</source>
   <translation>u le long de {part} (mm)</translation>
  </message>
  <message>
   <location filename="../../gui/results/charts/panel.py" />
   <source>Capacity against d and t</source>
   <translation>Résistance selon d et t</translation>
  </message>
  <message>
   <location filename="../../gui/results/charts/panel.py" />
   <source>Chart</source>
   <translation>Graphique</translation>
  </message>
  <message>
   <location filename="../../gui/results/charts/panel.py" />
   <source>Failure modes</source>
   <translation>Modes de rupture</translation>
  </message>
  <message>
   <location filename="../../gui/results/charts/panel.py" />
   <source>Shear diagram</source>
   <translation>Effort tranchant</translation>
  </message>
  <message>
   <location filename="../../gui/results/check_list.py" />
   <source>Click to show it on the drawing, with its working.</source>
   <translation>Cliquer pour la voir sur le dessin, avec le détail du calcul.</translation>
  </message>
  <message>
   <location filename="../../gui/results/cures.py" />
   <source>Apply the rest to "{part}"</source>
   <translation>Appliquer le reste à « {part} »</translation>
  </message>
  <message>
   <location filename="../../gui/results/cures.py" />
   <source>Check the forces and their signs. If they are right:</source>
   <translation>Vérifiez les efforts et leurs signes. S’ils sont justes :</translation>
  </message>
  <message>
   <location filename="../../gui/results/cures.py" />
   <source>Choose another part</source>
   <translation>Choisir une autre pièce</translation>
  </message>
  <message>
   <location filename="../../gui/results/cures.py" />
   <source>Deduce the forces of "{part}"</source>
   <translation>Déduire les efforts de « {part} »</translation>
  </message>
  <message>
   <location filename="../../gui/results/cures.py" />
   <source>Support "{part}"</source>
   <translation>Mettre un appui sous « {part} »</translation>
  </message>
  <message>
   <location filename="../../gui/results/group_panel.py" />
   <source>Group of fasteners</source>
   <translation>Groupe d’organes</translation>
  </message>
  <message>
   <location filename="../../gui/results/group_panel.py" />
   <source>The joint has no group of fasteners yet.</source>
   <translation>L’assemblage n’a pas encore de groupe d’organes.</translation>
  </message>
  <message>
   <location filename="../../gui/results/panel.py" />
   <source>Load case on show. The verdict always covers them all.</source>
   <translation>Cas de charge affiché. La conclusion les couvre toujours tous.</translation>
  </message>
  <message>
   <location filename="../../gui/results/panel.py" />
   <source>Worst of all load cases</source>
   <translation>Le plus défavorable des cas</translation>
  </message>
  <message>
   <location filename="../../gui/results/rows.py" />
   <source>Extreme reactions</source>
   <translation>Réactions extrêmes</translation>
  </message>
  <message>
   <location filename="../../gui/results/rows.py" />
   <source>Other checks met: {count}</source>
   <translation>Autres vérifications satisfaites : {count}</translation>
  </message>
  <message>
   <location filename="../../gui/results/rows.py" />
   <source>To put right</source>
   <translation>À corriger</translation>
  </message>
  <message>
   <location filename="../../gui/results/section.py" />
   <source>Shear planes: {count}</source>
   <translation>Plans de cisaillement : {count}</translation>
  </message>
  <message>
   <location filename="../../gui/results/section_view.py" />
   <source>overlap</source>
   <translation>recouvrement</translation>
  </message>
  <message>
   <location filename="../../gui/results/verdict.py" />
   <source>Checking…</source>
   <translation>Calcul…</translation>
  </message>
  <message>
   <location filename="../../gui/results/verdict.py" />
   <source>The verdict covers all load cases.</source>
   <translation>La conclusion couvre tous les cas de charge.</translation>
  </message>
  <message>
   <location filename="../../gui/results/working.py" />
   <source>Click a check in the results to see its working.</source>
   <translation>Cliquer sur une vérification dans les résultats pour voir son calcul.</translation>
  </message>
  <message>
   <location filename="../../gui/results/working.py" />
   <source>This check governs. Click another in the results to see its working.</source>
   <translation>Cette vérification est dimensionnante. Cliquer sur une autre dans les résultats pour voir son calcul.</translation>
  </message>
  <message>
   <location filename="../../gui/results/working.py" />
   <source>Working</source>
   <translation>Détail du calcul</translation>
  </message>
  <message>
   <location filename="../../gui/shell/errors.py" />
   <source>Something went wrong inside Gousset.</source>
   <translation>Une erreur interne s’est produite dans Gousset.</translation>
  </message>
  <message>
   <location filename="../../gui/shell/errors.py" />
   <source>The details are in {path}</source>
   <translation>Les détails sont dans {path}</translation>
  </message>
  <message>
   <location filename="../../gui/shell/errors.py" />
   <source>Your project is still open, but what is on screen may be out of date. Save it, and open it again before you rely on a result.</source>
   <translation>Votre projet est toujours ouvert, mais l’affichage n’est peut-être plus à jour. Enregistrez-le et rouvrez-le avant de vous fier à un résultat.</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/example.py" />
   <source>Example: a W truss</source>
   <translation>Exemple : une ferme en W</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>"{name}" is written, but these joints do not pass: {joints}.</source>
   <translation>« {name} » est écrit, mais ces assemblages ne sont pas vérifiés : {joints}.</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>"{name}" is written.</source>
   <translation>« {name} » est écrit.</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>CSV table</source>
   <translation>Tableau CSV</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>Calculation note…</source>
   <translation>Note de calcul…</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>Cut files</source>
   <translation>Fichiers de découpe</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>Cut files (DXF)…</source>
   <translation>Fichiers de découpe (DXF)…</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>Drill list</source>
   <translation>Liste de perçage</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>Drill list (CSV)…</source>
   <translation>Liste de perçage (CSV)…</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>Fixing plan (DXF, PDF, SVG)…</source>
   <translation>Plan d’atelier (DXF, PDF, SVG)…</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>Full-size template</source>
   <translation>Gabarit à l’échelle 1</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>Full-size template (PDF)…</source>
   <translation>Gabarit à l’échelle 1 (PDF)…</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>Nothing was exported.</source>
   <translation>Rien n’a été exporté.</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>Open it</source>
   <translation>L’ouvrir</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>PDF document</source>
   <translation>Document PDF</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>Pack…</source>
   <translation>Dossier d’atelier…</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>Preview the plan…</source>
   <translation>Aperçu du plan…</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>SVG picture</source>
   <translation>Image SVG</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>See the fixing plan, and export it as DXF, PDF or SVG</source>
   <translation>Voir le plan d’atelier et l’exporter en DXF, PDF ou SVG</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>Web page</source>
   <translation>Page web</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>Write everything for the workshop and the checker into one folder</source>
   <translation>Écrire dans un seul répertoire tout ce qu’il faut à l’atelier et au contrôleur</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>Write the calculation note as PDF or HTML</source>
   <translation>Écrire la note de calcul en PDF ou HTML</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>Writing "{name}"…</source>
   <translation>Écriture de « {name} »…</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>holes</source>
   <translation>perçages</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/exports.py" />
   <source>pack</source>
   <translation>dossier</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>"{name}" has changed on disk.</source>
   <translation>« {name} » a été modifié sur le disque.</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>"{name}" is no longer on disk.</source>
   <translation>« {name} » n’est plus sur le disque.</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>Add a joint or a truss</source>
   <translation>Ajouter un assemblage ou une ferme</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>Autosave does not work, so save often. {reason}</source>
   <translation>La sauvegarde automatique ne fonctionne pas : enregistrez souvent. {reason}</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>Delete it</source>
   <translation>La supprimer</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>Do not save</source>
   <translation>Ne pas enregistrer</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>Gousset project</source>
   <translation>Projet Gousset</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>Gousset stopped with unsaved work in "{name}". It was kept on {date} at {time}.</source>
   <translation>Gousset s’est arrêté avec du travail non enregistré dans « {name} ». Une copie en a été faite le {date} à {time}.</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>New project</source>
   <translation>Nouveau projet</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>New…</source>
   <translation>Nouveau…</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>None yet</source>
   <translation>Aucun pour l’instant</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>Open a project</source>
   <translation>Ouvrir un projet</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>Open…</source>
   <translation>Ouvrir…</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>Overwrite</source>
   <translation>Écraser</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>Recent files</source>
   <translation>Fichiers récents</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>Recover</source>
   <translation>Récupérer</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>Reload</source>
   <translation>Recharger</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>Save as…</source>
   <translation>Enregistrer sous…</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>Save the changes to "{name}"?</source>
   <translation>Enregistrer les modifications de « {name} » ?</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>Save the project</source>
   <translation>Enregistrer le projet</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>Saving over it loses what was changed there.</source>
   <translation>L’écraser ferait perdre ces modifications.</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>Start from a template or a recent file</source>
   <translation>Partir d’un modèle ou d’un fichier récent</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>The project was not saved.</source>
   <translation>Le projet n’a pas été enregistré.</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>They are lost if you do not.</source>
   <translation>Sinon, elles seront perdues.</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>Truss from a DXF file…</source>
   <translation>Ferme d’après un fichier DXF…</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/file_actions.py" />
   <source>Untitled</source>
   <translation>Sans titre</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/gallery.py" />
   <source>From a DXF file</source>
   <translation>Depuis un DXF</translation>
  </message>
  <message>
   <location filename="../../gui/shell/files/gallery.py" />
   <source>Pick the nearest to yours. Everything in it can be changed.</source>
   <translation>Choisissez le plus proche du vôtre. Tout y est modifiable.</translation>
  </message>
  <message>
   <location filename="../../gui/shell/layout/centre.py" />
   <source>Back to the truss</source>
   <translation>Retour à la ferme</translation>
  </message>
  <message>
   <location filename="../../gui/shell/layout/centre.py" />
   <source>Node {node} of "{truss}". The truss gives its angles, sections and forces.</source>
   <translation>Nœud {node} de « {truss} ». Ses angles, ses sections et ses efforts viennent de la ferme.</translation>
  </message>
  <message>
   <location filename="../../gui/shell/layout/docks.py" />
   <source>Detach or attach</source>
   <translation>Détacher ou rattacher</translation>
  </message>
  <message>
   <location filename="../../gui/shell/layout/docks.py" />
   <source>Details</source>
   <translation>Détails</translation>
  </message>
  <message>
   <location filename="../../gui/shell/layout/pages.py" />
   <source>Charts</source>
   <translation>Graphiques</translation>
  </message>
  <message>
   <location filename="../../gui/shell/layout/pages.py" />
   <source>General</source>
   <translation>Général</translation>
  </message>
  <message>
   <location filename="../../gui/shell/layout/pages.py" />
   <source>Groups</source>
   <translation>Groupes</translation>
  </message>
  <message>
   <location filename="../../gui/shell/layout/pages.py" />
   <source>Plate</source>
   <translation>Plaque</translation>
  </message>
  <message>
   <location filename="../../gui/shell/layout/pages.py" />
   <source>Working of the sizing</source>
   <translation>Détail du dimensionnement</translation>
  </message>
  <message>
   <location filename="../../gui/shell/menus.py" />
   <source>&amp;Draw</source>
   <translation>&amp;Dessin</translation>
  </message>
  <message>
   <location filename="../../gui/shell/menus.py" />
   <source>&amp;Edit</source>
   <translation>&amp;Édition</translation>
  </message>
  <message>
   <location filename="../../gui/shell/menus.py" />
   <source>&amp;File</source>
   <translation>&amp;Fichier</translation>
  </message>
  <message>
   <location filename="../../gui/shell/menus.py" />
   <source>&amp;Help</source>
   <translation>A&amp;ide</translation>
  </message>
  <message>
   <location filename="../../gui/shell/menus.py" />
   <source>&amp;Joint</source>
   <translation>A&amp;ssemblage</translation>
  </message>
  <message>
   <location filename="../../gui/shell/menus.py" />
   <source>&amp;View</source>
   <translation>&amp;Affichage</translation>
  </message>
  <message>
   <location filename="../../gui/shell/menus.py" />
   <source>About Gousset</source>
   <translation>À propos de Gousset</translation>
  </message>
  <message>
   <location filename="../../gui/shell/menus.py" />
   <source>About Qt</source>
   <translation>À propos de Qt</translation>
  </message>
  <message>
   <location filename="../../gui/shell/menus.py" />
   <source>De&amp;sign</source>
   <translation>&amp;Calcul</translation>
  </message>
  <message>
   <location filename="../../gui/shell/menus.py" />
   <source>E&amp;xport</source>
   <translation>E&amp;xporter</translation>
  </message>
  <message>
   <location filename="../../gui/shell/menus.py" />
   <source>Go to</source>
   <translation>Aller à</translation>
  </message>
  <message>
   <location filename="../../gui/shell/menus.py" />
   <source>Import load cases…</source>
   <translation>Importer des cas de charge…</translation>
  </message>
  <message>
   <location filename="../../gui/shell/menus.py" />
   <source>Quit</source>
   <translation>Quitter</translation>
  </message>
  <message>
   <location filename="../../gui/shell/menus.py" />
   <source>Reset the layout</source>
   <translation>Réinitialiser la disposition</translation>
  </message>
  <message>
   <location filename="../../gui/shell/menus.py" />
   <source>Tool bar</source>
   <translation>Barre d’outils</translation>
  </message>
  <message>
   <location filename="../../gui/shell/preferences.py" />
   <source>Language</source>
   <translation>Langue</translation>
  </message>
  <message>
   <location filename="../../gui/shell/preferences.py" />
   <source>Theme</source>
   <translation>Thème</translation>
  </message>
  <message>
   <location filename="../../gui/shell/preferences.py" />
   <source>Unit of force</source>
   <translation>Unité de force</translation>
  </message>
  <message>
   <location filename="../../gui/shell/sizing_messages.py" />
   <source>Sized, and all of them pass.</source>
   <translation>Dimensionné, et tout est vérifié.</translation>
  </message>
  <message>
   <location filename="../../gui/shell/sizing_messages.py" />
   <source>Sized, but these do not pass: {names}.</source>
   <translation>Dimensionné, mais ceux-ci ne sont pas vérifiés : {names}.</translation>
  </message>
  <message>
   <location filename="../../gui/shell/sizing_messages.py" />
   <source>Sized: the whole truss passes.</source>
   <translation>Dimensionné : la ferme entière est vérifiée.</translation>
  </message>
  <message>
   <location filename="../../gui/shell/sizing_messages.py" />
   <source>Sizing…</source>
   <translation>Dimensionnement en cours…</translation>
  </message>
  <message>
   <location filename="../../gui/shell/sizing_messages.py" />
   <source>The joint changed while it was being sized, so it is left as it is.</source>
   <translation>L’assemblage a changé pendant le dimensionnement : il est laissé tel quel.</translation>
  </message>
  <message>
   <location filename="../../gui/shell/sizing_messages.py" />
   <source>The joint could not be sized.</source>
   <translation>L’assemblage n’a pas pu être dimensionné.</translation>
  </message>
  <message>
   <location filename="../../gui/shell/sizing_messages.py" />
   <source>The new layout changes the forces in the truss, and fails under them. Size it again, or size the whole truss.</source>
   <translation>La nouvelle disposition modifie les efforts dans la ferme, et n’est pas vérifiée sous ces efforts. Redimensionnez-la, ou dimensionnez toute la ferme.</translation>
  </message>
  <message>
   <location filename="../../gui/shell/sizing_messages.py" />
   <source>These bars had to be enlarged: {names}.</source>
   <translation>Il a fallu augmenter la section de ces barres : {names}.</translation>
  </message>
  <message>
   <location filename="../../gui/shell/window.py" />
   <source>Start my truss or joint…</source>
   <translation>Créer mon projet…</translation>
  </message>
  <message>
   <location filename="../../gui/shell/window.py" />
   <source>This is an example. Double-click a node to open its joint.</source>
   <translation>Ceci est un exemple. Double-cliquez sur un nœud pour ouvrir son assemblage.</translation>
  </message>
  <message>
   <location filename="../../gui/shell/window.py" />
   <source>To size with "{name}":</source>
   <translation>Pour dimensionner avec « {name} » :</translation>
  </message>
  <message>
   <location filename="../../gui/shell/workbench.py" />
   <source>Compare</source>
   <translation>Comparer</translation>
  </message>
  <message>
   <location filename="../../gui/shell/workbench.py" />
   <source>Results</source>
   <translation>Résultats</translation>
  </message>
  <message>
   <location filename="../../gui/shell/workbench.py" />
   <source>Size the joint with each fastener and thickness of the catalogue</source>
   <translation>Dimensionner l’assemblage avec chaque organe et chaque épaisseur du catalogue</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/bent_view.py" />
   <source>Bent fastener</source>
   <translation>Déformée</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/bent_view.py" />
   <source>○ plastic hinge · deflection × {times}</source>
   <translation>○ rotule plastique · déformée × {times}</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/curve_view.py" />
   <source>Force</source>
   <translation>Effort</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/curve_view.py" />
   <source>Point on the curve</source>
   <translation>Point de la courbe</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/curve_view.py" />
   <source>{slip:.2f} mm · {load}</source>
   <translation>{slip:.2f} mm · {load}</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/fit_dialog.py" />
   <source>Displacement [mm]</source>
   <translation>Déplacement [mm]</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/fit_dialog.py" />
   <source>Dowel diameter</source>
   <translation>Diamètre de la broche</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/fit_dialog.py" />
   <source>Elastic and plastic lines</source>
   <translation>Droites élastique et plastique</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/fit_dialog.py" />
   <source>Embedment law</source>
   <translation>Loi d’enfoncement</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/fit_dialog.py" />
   <source>Embedment stress [MPa]</source>
   <translation>Contrainte d’enfoncement [MPa]</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/fit_dialog.py" />
   <source>Import a test curve</source>
   <translation>Importer une courbe d’essai</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/fit_dialog.py" />
   <source>Parameters</source>
   <translation>Paramètres</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/fit_dialog.py" />
   <source>Root mean square error</source>
   <translation>Écart quadratique moyen</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/fit_dialog.py" />
   <source>Specimen thickness</source>
   <translation>Épaisseur de l’éprouvette</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/fit_dialog.py" />
   <source>Tables</source>
   <translation>Tableaux</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/fit_dialog.py" />
   <source>Test</source>
   <translation>Essai</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/fit_dialog.py" />
   <source>The curve cannot be read.</source>
   <translation>La courbe ne peut pas être lue.</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/fit_dialog.py" />
   <source>Use these parameters</source>
   <translation>Utiliser ces paramètres</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/fit_dialog.py" />
   <source>across the grain</source>
   <translation>en travers du fil</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/fit_dialog.py" />
   <source>along the grain</source>
   <translation>dans le fil</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/fit_dialog.py" />
   <source>needed</source>
   <translation>à saisir</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/fit_dialog.py" />
   <source>{value:.2f} MPa</source>
   <translation>{value:.2f} MPa</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/panel.py" />
   <source>Cannot simulate: {cause}</source>
   <translation>Simulation impossible : {cause}</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/panel.py" />
   <source>Curve</source>
   <translation>Courbe</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/panel.py" />
   <source>Curves</source>
   <translation>Courbes</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/panel.py" />
   <source>Export the curves as CSV…</source>
   <translation>Exporter les courbes en CSV…</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/panel.py" />
   <source>Out of date: the joint has changed. Simulate it again.</source>
   <translation>Résultat périmé : l’assemblage a changé. Relancez la simulation.</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/panel.py" />
   <source>Press Simulate to load the joint in the direction of its first load case, and see its true stiffness and how its fasteners share the load.</source>
   <translation>Cliquez sur Simuler pour charger l’assemblage dans la direction de son premier cas de charge, et voir sa raideur réelle et la répartition des efforts entre ses organes.</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/panel.py" />
   <source>Ringed fastener: {force}. Select another on the drawing to see it.</source>
   <translation>Organe cerclé : {force}. Sélectionnez-en un autre sur le dessin pour le voir.</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/panel.py" />
   <source>Settings</source>
   <translation>Réglages</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/panel.py" />
   <source>Simulate</source>
   <translation>Simuler</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/panel.py" />
   <source>The curves were not written.</source>
   <translation>Les courbes n’ont pas été écrites.</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>A hole's diameter less the fastener's</source>
   <translation>Le diamètre d’un trou moins celui de l’organe</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>CLT layers</source>
   <translation>Plis du CLT</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>Cross layers and reinforcement</source>
   <translation>Plis croisés et renforts</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>Elastic modulus</source>
   <translation>Module élastique</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>Embedment across the grain</source>
   <translation>Enfoncement en travers du fil</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>Embedment along the grain</source>
   <translation>Enfoncement dans le fil</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>Eurocode 5 at the mean density, or a series of Lemaître's tests (2020)</source>
   <translation>L’Eurocode 5 à la masse volumique moyenne, ou une série d’essais de Lemaître (2020)</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>Final slip</source>
   <translation>Glissement final</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>Glued plywood</source>
   <translation>Contreplaqué collé</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>Hardening</source>
   <translation>Écrouissage</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>Hole clearance</source>
   <translation>Jeu de perçage</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>Import a test curve…</source>
   <translation>Importer une courbe d’essai…</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>Initial slip</source>
   <translation>Glissement initial</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>Its mean density</source>
   <translation>Sa masse volumique</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>Plastic intercept</source>
   <translation>Ordonnée à l’origine</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>Plastic modulus</source>
   <translation>Module plastique</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>Random seed</source>
   <translation>Graine aléatoire</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>Shape of the knee</source>
   <translation>Forme du coude</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>Strength at 5 mm</source>
   <translation>Portance à 5 mm</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>Stress at the offset</source>
   <translation>Portance décalée</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>The tangent modulus of the fastener's steel once it yields</source>
   <translation>Le module tangent de l’acier de l’organe une fois plastifié</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>The thickness glued on at each shear plane of this member</source>
   <translation>L’épaisseur collée à chaque plan de cisaillement de cette barre</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>Their thicknesses in mm, as in 19 / 22 / 19. The first runs along the member.</source>
   <translation>Leurs épaisseurs en mm, par exemple 19 / 22 / 19. Le premier suit la barre.</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>With a seed, each hole draws its own clearance, up to that value</source>
   <translation>Avec une graine, chaque trou tire son propre jeu, jusqu’à cette valeur</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>from the density</source>
   <translation>par défaut</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/settings.py" />
   <source>the same in every hole</source>
   <translation>même jeu partout</translation>
  </message>
  <message>
   <location filename="../../gui/simulation/shares.py" />
   <source>{share:.1f} %</source>
   <translation>{share:.1f} %</translation>
  </message>
  <message>
   <location filename="../../gui/truss/case_list.py" />
   <source>Loading on show. The verdict always covers them all.</source>
   <translation>Chargement affiché. Le verdict les couvre toujours tous.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/case_list.py" />
   <source>Next loading</source>
   <translation>Chargement suivant</translation>
  </message>
  <message>
   <location filename="../../gui/truss/case_list.py" />
   <source>Previous loading</source>
   <translation>Chargement précédent</translation>
  </message>
  <message>
   <location filename="../../gui/truss/case_list.py" />
   <source>Service combinations</source>
   <translation>Combinaisons ELS</translation>
  </message>
  <message>
   <location filename="../../gui/truss/case_list.py" />
   <source>Ultimate combinations</source>
   <translation>Combinaisons ELU</translation>
  </message>
  <message>
   <location filename="../../gui/truss/case_list.py" />
   <source>Worst of all</source>
   <translation>Enveloppe</translation>
  </message>
  <message>
   <location filename="../../gui/truss/commands.py" />
   <source>Cut the bars at this node</source>
   <translation>Couper les barres à ce nœud</translation>
  </message>
  <message>
   <location filename="../../gui/truss/commands.py" />
   <source>Delete bar</source>
   <translation>Supprimer la barre</translation>
  </message>
  <message>
   <location filename="../../gui/truss/commands.py" />
   <source>Delete node</source>
   <translation>Supprimer le nœud</translation>
  </message>
  <message>
   <location filename="../../gui/truss/commands.py" />
   <source>Mirror the truss about its ridge</source>
   <translation>Symétriser la ferme par rapport au faîtage</translation>
  </message>
  <message>
   <location filename="../../gui/truss/commands.py" />
   <source>Mirror the truss about this node</source>
   <translation>Symétriser la ferme par rapport à ce nœud</translation>
  </message>
  <message>
   <location filename="../../gui/truss/commands.py" />
   <source>Mirror this bar</source>
   <translation>Symétriser cette barre</translation>
  </message>
  <message>
   <location filename="../../gui/truss/commands.py" />
   <source>Move bar</source>
   <translation>Déplacer la barre</translation>
  </message>
  <message>
   <location filename="../../gui/truss/commands.py" />
   <source>Move node</source>
   <translation>Déplacer le nœud</translation>
  </message>
  <message>
   <location filename="../../gui/truss/commands.py" />
   <source>No support</source>
   <translation>Aucun appui</translation>
  </message>
  <message>
   <location filename="../../gui/truss/commands.py" />
   <source>Open the node's joint</source>
   <translation>Ouvrir l’assemblage du nœud</translation>
  </message>
  <message>
   <location filename="../../gui/truss/commands.py" />
   <source>Select the next bar</source>
   <translation>Sélectionner la barre suivante</translation>
  </message>
  <message>
   <location filename="../../gui/truss/commands.py" />
   <source>Type its values…</source>
   <translation>Saisir ses valeurs…</translation>
  </message>
  <message>
   <location filename="../../gui/truss/commands.py" />
   <source>its mirror image is already there</source>
   <translation>son symétrique existe déjà</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/__init__.py" />
   <source>Roof</source>
   <translation>Toiture</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/actions.py" />
   <source>A case of</source>
   <translation>Cas de</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/actions.py" />
   <source>Add an action</source>
   <translation>Ajouter une action</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/actions.py" />
   <source>Cases of one action never act together. Nor do two of snow, or two of wind.</source>
   <translation>Les cas d’une même action n’agissent jamais ensemble, pas plus que deux cas de neige ou deux cas de vent.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/actions.py" />
   <source>Delete the action</source>
   <translation>Supprimer l’action</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/actions.py" />
   <source>It replaces the roof's action of this name.</source>
   <translation>Elle remplace l’action de ce nom que donne la toiture.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/actions.py" />
   <source>It replaces the roof's, and no longer follows it. Delete it to go back.</source>
   <translation>Elle remplace celle de la toiture et ne la suit plus. Supprimez-la pour y revenir.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/actions.py" />
   <source>Its own ψ factors</source>
   <translation>Coefficients ψ particuliers</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/actions.py" />
   <source>No action yet. Give the truss a roof, or press +.</source>
   <translation>Aucune action. Donnez une toiture à la ferme, ou appuyez sur +.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/actions.py" />
   <source>Override these loads</source>
   <translation>Modifier ces charges</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/actions.py" />
   <source>Use</source>
   <translation>Usage</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/actions.py" />
   <source>With the bars' own weight</source>
   <translation>Avec le poids propre des barres</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/actions.py" />
   <source>as its type</source>
   <translation>selon son type</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/actions.py" />
   <source>its type</source>
   <translation>son type</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/actions.py" />
   <source>overridden</source>
   <translation>modifiée</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/actions.py" />
   <source>the roof generates an action of this name: override that one</source>
   <translation>la toiture génère une action de ce nom : modifiez celle-là</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/bars.py" />
   <source>Add a bar</source>
   <translation>Ajouter une barre</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/bars.py" />
   <source>Add bar</source>
   <translation>Ajouter la barre</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/bars.py" />
   <source>From its first node to its last, which moves.</source>
   <translation>De son premier nœud au dernier, qui se déplace.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/bars.py" />
   <source>Give all bars this grade and thickness</source>
   <translation>Même classe et épaisseur partout</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/bars.py" />
   <source>Held sideways every</source>
   <translation>Maintien latéral tous les</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/bars.py" />
   <source>In the truss's plane. Left empty, it is worked out from the nodes.</source>
   <translation>Dans le plan de la ferme. Laissée vide, elle est déduite des nœuds.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/bars.py" />
   <source>In their order along it. It is one piece of timber, continuous through them.</source>
   <translation>Dans l’ordre où elle les rencontre. C’est une seule pièce de bois, continue à leur passage.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/bars.py" />
   <source>No bar yet. Draw one, or add two nodes and press +.</source>
   <translation>Aucune barre. Tracez-en une, ou ajoutez deux nœuds et appuyez sur +.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/bars.py" />
   <source>The distance between the purlins or braces that hold it out of the truss's plane.</source>
   <translation>La distance entre les pannes ou les lisses qui la maintiennent hors du plan de la ferme.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/bars.py" />
   <source>add a node first, or draw the bar with its tool</source>
   <translation>ajoutez d’abord un nœud, ou tracez la barre avec son outil</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/bars.py" />
   <source>its length</source>
   <translation>sa longueur</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/combinations.py" />
   <source>Add a combination</source>
   <translation>Ajouter une combinaison</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/combinations.py" />
   <source>Delete the combination</source>
   <translation>Supprimer la combinaison</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/combinations.py" />
   <source>EN 1990 generates them all. The list above the drawing shows each. A combination added here replaces all those of its limit state.</source>
   <translation>Toutes sont générées selon l’EN 1990. La liste au-dessus du dessin affiche chacune. Une combinaison ajoutée ici remplace toutes celles de son état limite.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/combinations.py" />
   <source>Limit state</source>
   <translation>État limite</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/combinations.py" />
   <source>Only these combinations are checked.</source>
   <translation>Seules ces combinaisons sont vérifiées.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/combinations.py" />
   <source>These replace those of EN 1990, which still gives the {state} ones.</source>
   <translation>Elles remplacent celles de l’EN 1990, qui donne encore les combinaisons {state}.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/combinations.py" />
   <source>add an action first</source>
   <translation>ajoutez d’abord une action</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/combinations.py" />
   <source>that of its shortest action</source>
   <translation>selon ses actions</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/loads.py" />
   <source>Acts</source>
   <translation>Direction</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/loads.py" />
   <source>Acts at</source>
   <translation>Appliquée à</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/loads.py" />
   <source>Add a load</source>
   <translation>Ajouter une charge</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/loads.py" />
   <source>Along a bar</source>
   <translation>Répartie sur une barre</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/loads.py" />
   <source>Along the bar, from its first node.</source>
   <translation>Le long de la barre, depuis son premier nœud.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/loads.py" />
   <source>At a node</source>
   <translation>Sur un nœud</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/loads.py" />
   <source>At a point of a bar</source>
   <translation>Ponctuelle sur une barre</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/loads.py" />
   <source>Ends at</source>
   <translation>Finit à</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/loads.py" />
   <source>Its loads</source>
   <translation>Ses charges</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/loads.py" />
   <source>Positive downwards, or when it presses on the upper face.</source>
   <translation>Positive vers le bas, ou quand elle appuie sur la face supérieure.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/loads.py" />
   <source>down, per metre in plan</source>
   <translation>verticale, par m projeté</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/loads.py" />
   <source>down, per metre of bar</source>
   <translation>verticale, par m de barre</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/loads.py" />
   <source>draw a bar first</source>
   <translation>tracez d’abord une barre</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/loads.py" />
   <source>square to the bar</source>
   <translation>normale à la barre</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/nodes.py" />
   <source>A node inside a bar stays on it: type one of the two.</source>
   <translation>Un nœud intérieur à une barre reste sur elle : saisissez l’une des deux.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/nodes.py" />
   <source>Add a node</source>
   <translation>Ajouter un nœud</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/nodes.py" />
   <source>Add node</source>
   <translation>Ajouter le nœud</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/nodes.py" />
   <source>As a portal's knee does. Until it is sized, it is taken as rigid, not as a hinge.</source>
   <translation>Comme le rein d’un portique. Avant son dimensionnement, il est supposé rigide et non articulé.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/nodes.py" />
   <source>Check its fixing to the support</source>
   <translation>Vérifier sa fixation à l’appui</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/nodes.py" />
   <source>Its joint holds a moment</source>
   <translation>Son assemblage reprend un moment</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/nodes.py" />
   <source>The bar is fastened to a steel plate, which makes this node a joint.</source>
   <translation>La barre est fixée à une ferrure, ce qui fait de ce nœud un assemblage.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>0.8 on a windswept site, and up to 1.25 on a sheltered one.</source>
   <translation>0,8 sur un site balayé par le vent, et jusqu’à 1,25 sur un site abrité.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>Above the ground.</source>
   <translation>Au-dessus du sol.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>Along the ridge.</source>
   <translation>Le long du faîtage.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>Along the slope. With it, the roof's loads reach the rafters as point loads.</source>
   <translation>Suivant le rampant. Les charges de la toiture arrivent alors sur les arbalétriers en charges ponctuelles.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>Building's length</source>
   <translation>Longueur du bâtiment</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>Exposure</source>
   <translation>Exposition</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>For a building that is not closed, or a roof that the tables do not cover. Each row is a case, with its net coefficient on each slope. They replace the tables.</source>
   <translation>Pour un bâtiment ouvert, ou une toiture que les tableaux ne couvrent pas. Chaque ligne est un cas, avec son coefficient net sur chaque versant. Ils remplacent les tableaux.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>From the gable</source>
   <translation>Distance au pignon</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>From this truss to the nearest gable.</source>
   <translation>De cette ferme au pignon le plus proche.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>Generate the loads from a roof</source>
   <translation>Générer les charges d’une toiture</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>Left slope</source>
   <translation>Versant gauche</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>Maintenance</source>
   <translation>Entretien</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>Net coefficients</source>
   <translation>Coefficients nets</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>Net pressure coefficients</source>
   <translation>Coefficients de pression nette</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>On the ground</source>
   <translation>Au sol</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>On the lowest bars, as in a loft.</source>
   <translation>Sur les barres les plus basses, comme dans un comble.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>Peak pressure</source>
   <translation>Pression de pointe</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>Purlin spacing</source>
   <translation>Entraxe des pannes</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>Purlins</source>
   <translation>Pannes</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>Ridge height</source>
   <translation>Hauteur du faîtage</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>Right slope</source>
   <translation>Versant droit</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>Snow</source>
   <translation>Neige</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>Snow guards</source>
   <translation>Arrêts de neige</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>The Loads page lists them with their working, and can override each.</source>
   <translation>La page Charges les détaille avec leur calcul, et permet de modifier chacune.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>The imposed load on the roof itself.</source>
   <translation>La charge d’exploitation sur la toiture elle-même.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>The snow then stays on a steep slope.</source>
   <translation>La neige reste alors sur un versant raide.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>Their weight, spread over the slope.</source>
   <translation>Leur poids, réparti sur le rampant.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>Wind</source>
   <translation>Vent</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>from the zone</source>
   <translation>selon la zone</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>one spacing</source>
   <translation>un entraxe</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>outside France</source>
   <translation>hors de France</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/roof.py" />
   <source>spread load</source>
   <translation>charge répartie</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/whole.py" />
   <source>A column's height is divided by this number.</source>
   <translation>La hauteur d’un poteau est divisée par ce nombre.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/whole.py" />
   <source>Built in at mid-span.</source>
   <translation>Donnée à la fabrication, à mi-portée.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/whole.py" />
   <source>Deflection limits</source>
   <translation>Limites de flèche</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/whole.py" />
   <source>Final</source>
   <translation>Finale</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/whole.py" />
   <source>For the bill of materials.</source>
   <translation>Pour la nomenclature.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/whole.py" />
   <source>Its joints start with</source>
   <translation>Ses assemblages, au départ</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/whole.py" />
   <source>Joints analysed</source>
   <translation>Assemblages</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/whole.py" />
   <source>Net final</source>
   <translation>Nette finale</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/whole.py" />
   <source>The joints that have this one follow it. Press Size to lay them out again.</source>
   <translation>Les assemblages qui l’utilisent suivent ce choix. Appuyez sur Dimensionner pour les refaire.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/whole.py" />
   <source>The span is divided by this number.</source>
   <translation>La portée est divisée par ce nombre.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/whole.py" />
   <source>Variable loads</source>
   <translation>Instantanée</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/whole.py" />
   <source>With their real stiffness, each group of fasteners is a spring at its centroid.</source>
   <translation>Avec leur raideur réelle, chaque groupe d’organes est un ressort placé à son centre de gravité.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/whole.py" />
   <source>as hinges</source>
   <translation>articulés</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/whole.py" />
   <source>as rigid</source>
   <translation>rigides</translation>
  </message>
  <message>
   <location filename="../../gui/truss/pages/whole.py" />
   <source>with their real stiffness</source>
   <translation>avec leur raideur réelle</translation>
  </message>
  <message>
   <location filename="../../gui/truss/painting/diagrams.py" />
   <source>M, on the side in tension</source>
   <translation>M, du côté tendu</translation>
  </message>
  <message>
   <location filename="../../gui/truss/painting/loads.py" />
   <source>{load} in plan</source>
   <translation>{load} projeté</translation>
  </message>
  <message>
   <location filename="../../gui/truss/painting/reports.py" />
   <source>Its joint awaits its fasteners: press Size.</source>
   <translation>Son assemblage attend ses organes : appuyez sur Dimensionner.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/painting/reports.py" />
   <source>Node {node}</source>
   <translation>Nœud {node}</translation>
  </message>
  <message>
   <location filename="../../gui/truss/painting/scene.py" />
   <source>Drag from one end to the other, or click where it starts and type its length.</source>
   <translation>Glissez d’une extrémité à l’autre, ou cliquez à son origine et saisissez sa longueur.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/painting/scene.py" />
   <source>Draw your first bar</source>
   <translation>Tracez votre première barre</translation>
  </message>
  <message>
   <location filename="../../gui/truss/painting/scene.py" />
   <source>Envelope of {count} ultimate combinations</source>
   <translation>Enveloppe de {count} combinaisons ELU</translation>
  </message>
  <message>
   <location filename="../../gui/truss/painting/scene.py" />
   <source>Next, give it a roof, or click its loads in place (B).</source>
   <translation>Ensuite, donnez-lui une toiture, ou placez ses charges d’un clic (B).</translation>
  </message>
  <message>
   <location filename="../../gui/truss/painting/scene.py" />
   <source>Next, press Size to lay out every joint.</source>
   <translation>Ensuite, appuyez sur Dimensionner pour concevoir tous les assemblages.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/painting/scene.py" />
   <source>Under {load}, without creep, magnified {factor} times</source>
   <translation>Sous {load}, sans fluage, amplifiée {factor} fois</translation>
  </message>
  <message>
   <location filename="../../gui/truss/painting/scene.py" />
   <source>{load}, the heaviest</source>
   <translation>{load}, la plus lourde</translation>
  </message>
  <message>
   <location filename="../../gui/truss/painting/scene.py" />
   <source>{load}. The bars' own weight is counted, but not drawn</source>
   <translation>{load}. Le poids propre des barres est compté, mais non dessiné</translation>
  </message>
  <message>
   <location filename="../../gui/truss/results/advice.py" />
   <source>Other bars to change: {count}</source>
   <translation>Autres barres à changer : {count}</translation>
  </message>
  <message>
   <location filename="../../gui/truss/results/advice.py" />
   <source>Use these sections</source>
   <translation>Adopter ces sections</translation>
  </message>
  <message>
   <location filename="../../gui/truss/results/details.py" />
   <source>Choose another action or combination above the drawing.</source>
   <translation>Choisissez une autre action ou combinaison au-dessus du dessin.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/results/details.py" />
   <source>Displacements under {load}, without creep</source>
   <translation>Déplacements sous {load}, sans fluage</translation>
  </message>
  <message>
   <location filename="../../gui/truss/results/panel.py" />
   <source>Cannot be analysed</source>
   <translation>Calcul impossible</translation>
  </message>
  <message>
   <location filename="../../gui/truss/results/panel.py" />
   <source>Draw its bars.</source>
   <translation>Tracez ses barres.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/results/panel.py" />
   <source>The bars pass. The joints await sizing.</source>
   <translation>Les barres sont vérifiées. Les assemblages restent à dimensionner.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/results/panel.py" />
   <source>The verdict covers the bars, the deflection and every joint.</source>
   <translation>Le verdict couvre les barres, la flèche et tous les assemblages.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/results/rows.py" />
   <source>These joints await their fasteners: {nodes}. Press Size.</source>
   <translation>Ces assemblages attendent leurs organes : {nodes}. Appuyez sur Dimensionner.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/results/rows.py" />
   <source>Whole truss</source>
   <translation>Ferme entière</translation>
  </message>
  <message>
   <location filename="../../gui/truss/toolbox.py" />
   <source>Bending moment</source>
   <translation>Moment fléchissant</translation>
  </message>
  <message>
   <location filename="../../gui/truss/toolbox.py" />
   <source>Deflected</source>
   <translation>Déformée</translation>
  </message>
  <message>
   <location filename="../../gui/truss/toolbox.py" />
   <source>Deflected shape</source>
   <translation>Déformée</translation>
  </message>
  <message>
   <location filename="../../gui/truss/toolbox.py" />
   <source>Draw a bar</source>
   <translation>Tracer une barre</translation>
  </message>
  <message>
   <location filename="../../gui/truss/toolbox.py" />
   <source>Fit the truss</source>
   <translation>Cadrer la ferme</translation>
  </message>
  <message>
   <location filename="../../gui/truss/toolbox.py" />
   <source>Loads and reactions</source>
   <translation>Charges et réactions</translation>
  </message>
  <message>
   <location filename="../../gui/truss/toolbox.py" />
   <source>Mirror what is drawn, moved or deleted</source>
   <translation>Reporter par symétrie ce qui est tracé, déplacé ou supprimé</translation>
  </message>
  <message>
   <location filename="../../gui/truss/toolbox.py" />
   <source>Next diagram</source>
   <translation>Diagramme suivant</translation>
  </message>
  <message>
   <location filename="../../gui/truss/toolbox.py" />
   <source>Normal force</source>
   <translation>Effort normal</translation>
  </message>
  <message>
   <location filename="../../gui/truss/toolbox.py" />
   <source>Previous diagram</source>
   <translation>Diagramme précédent</translation>
  </message>
  <message>
   <location filename="../../gui/truss/toolbox.py" />
   <source>Sections and verdicts</source>
   <translation>Sections et verdicts</translation>
  </message>
  <message>
   <location filename="../../gui/truss/toolbox.py" />
   <source>Show the overall dimensions</source>
   <translation>Afficher les cotes d’ensemble</translation>
  </message>
  <message>
   <location filename="../../gui/truss/toolbox.py" />
   <source>Snap to nodes, bars and the grid</source>
   <translation>Accrocher aux nœuds, aux barres et à la grille</translation>
  </message>
  <message>
   <location filename="../../gui/truss/tools/bar.py" />
   <source>Click where the bar ends, or type its length. Esc stops.</source>
   <translation>Cliquez à l’extrémité de la barre, ou saisissez sa longueur. Échap arrête.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/tools/bar.py" />
   <source>Drag from one end of a bar to the other, or click where it starts.</source>
   <translation>Glissez d’une extrémité de la barre à l’autre, ou cliquez à son origine.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/tools/placing.py" />
   <source>Add a load to "{name}"</source>
   <translation>Ajouter une charge à « {name} »</translation>
  </message>
  <message>
   <location filename="../../gui/truss/tools/placing.py" />
   <source>Click a node or a bar to load it, in the action "{name}".</source>
   <translation>Cliquez sur un nœud ou une barre pour le charger, dans l’action « {name} ».</translation>
  </message>
  <message>
   <location filename="../../gui/truss/tools/placing.py" />
   <source>Click a node or a bar to support it there. A second click takes it away.</source>
   <translation>Cliquez sur un nœud ou une barre pour y placer l’appui. Un second clic le retire.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/tools/placing.py" />
   <source>Click on a bar, or anywhere, to add a node. Or type its place.</source>
   <translation>Cliquez sur une barre, ou ailleurs, pour ajouter un nœud. Ou saisissez sa position.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/tools/placing.py" />
   <source>Remove the support</source>
   <translation>Retirer l’appui</translation>
  </message>
  <message>
   <location filename="../../gui/truss/tools/placing.py" />
   <source>a load goes on a node or a bar</source>
   <translation>une charge se place sur un nœud ou une barre</translation>
  </message>
  <message>
   <location filename="../../gui/truss/tools/placing.py" />
   <source>a support goes under a node or a bar</source>
   <translation>un appui se place sous un nœud ou une barre</translation>
  </message>
  <message>
   <location filename="../../gui/truss/tools/placing.py" />
   <source>q (downwards +)</source>
   <translation>q (vers le bas +)</translation>
  </message>
  <message>
   <location filename="../../gui/truss/tools/placing.py" />
   <source>the node "{node}" is already there</source>
   <translation>le nœud « {node} » s’y trouve déjà</translation>
  </message>
  <message>
   <location filename="../../gui/truss/tools/select.py" />
   <source>"{node}" is not a joint: no two bars meet there</source>
   <translation>« {node} » n’est pas un assemblage : il ne réunit pas deux barres</translation>
  </message>
  <message>
   <location filename="../../gui/truss/tools/select.py" />
   <source>Drag a node or a bar. Double-click a node to open its joint.</source>
   <translation>Glissez un nœud ou une barre. Double-cliquez sur un nœud pour ouvrir son assemblage.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/tools/select.py" />
   <source>Drag the bar, or type its length once it is selected. Delete removes it.</source>
   <translation>Glissez la barre, ou saisissez sa longueur une fois sélectionnée. Suppr la supprime.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/tools/select.py" />
   <source>Drag the node, or double-click it to open its joint. Enter types its place.</source>
   <translation>Glissez le nœud, ou double-cliquez pour ouvrir son assemblage. Entrée saisit sa position.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/tools/select.py" />
   <source>Drop it on a bar or a node to join them. Alt frees from snapping, Esc cancels.</source>
   <translation>Déposez-le sur une barre ou un nœud pour les réunir. Alt libère de l’accrochage, Échap annule.</translation>
  </message>
  <message>
   <location filename="../../gui/truss/tools/select.py" />
   <source>It slides along "{bar}". Esc cancels.</source>
   <translation>Il glisse le long de « {bar} ». Échap annule.</translation>
  </message>
  <message>
   <location filename="../../gui/widgets/table_field.py" />
   <source>Add a row</source>
   <translation>Ajouter une ligne</translation>
  </message>
  <message>
   <location filename="../../gui/widgets/table_field.py" />
   <source>Remove the row</source>
   <translation>Supprimer la ligne</translation>
  </message>
  <message>
   <location filename="../../gui/widgets/text.py" />
   <source>depth</source>
   <translation>hauteur</translation>
  </message>
  <message>
   <location filename="../../gui/widgets/text.py" />
   <source>height</source>
   <translation>hauteur</translation>
  </message>
  <message>
   <location filename="../../gui/widgets/text.py" />
   <source>housing</source>
   <translation>entaille</translation>
  </message>
  <message>
   <location filename="../../gui/widgets/text.py" />
   <source>name</source>
   <translation>nom</translation>
  </message>
  <message>
   <location filename="../../gui/widgets/text.py" />
   <source>nodes</source>
   <translation>nœuds</translation>
  </message>
  <message>
   <location filename="../../gui/widgets/text.py" />
   <source>openings</source>
   <translation>ouvertures</translation>
  </message>
  <message>
   <location filename="../../gui/widgets/text.py" />
   <source>outline</source>
   <translation>contour</translation>
  </message>
  <message>
   <location filename="../../gui/widgets/text.py" />
   <source>pitch</source>
   <translation>pente</translation>
  </message>
  <message>
   <location filename="../../gui/widgets/text.py" />
   <source>span</source>
   <translation>portée</translation>
  </message>
  <message>
   <location filename="../../gui/widgets/theme.py" />
   <source>as the system</source>
   <translation>comme le système</translation>
  </message>
  <message>
   <location filename="../../gui/widgets/theme.py" />
   <source>dark</source>
   <translation>sombre</translation>
  </message>
  <message>
   <location filename="../../gui/widgets/theme.py" />
   <source>light</source>
   <translation>clair</translation>
  </message>
 </context>
</TS>
