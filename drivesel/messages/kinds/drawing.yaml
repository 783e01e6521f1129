drawing.caption:
  en: "Layout from the front, from the left and from above; sizes in mm"
  ru: "Компоновка: виды спереди, слева и сверху; размеры в мм"
drawing.title:
  en: "Drive {id} ({scheme}). Layout at 1:1, in mm; first-angle projection"
  ru: "Привод {id} ({scheme}). Компоновка в масштабе 1:1, размеры в мм"
drawing.fails:
  en: "THIS DESIGN FAILS: {checks:; }"
  ru: "ПРОВЕРКИ НЕ ВЫПОЛНЕНЫ: {checks:; }"
drawing.motor:
  en: "Motor {motor}; {rating}"
  ru: "Электродвигатель {motor}; {rating}"
drawing.gear:
  en: "Stage {stage}, {part}: m = {m}; z = {z}; d = {d:.3f}; b = {b:.4g}"
  ru: "Ступень {stage}, {part}: m = {m}; z = {z}; d = {d:.3f}; b = {b:.4g}"
drawing.bearings:
  en: "Shaft {shaft}: bearings {iso} (ISO), {gost} (GOST)"
  ru: "Вал {shaft}: подшипники {gost} (ГОСТ), {iso} (ISO)"
drawing.colophon:
  en: "A layout, not a working drawing: it has no keys, seals, fasteners, feet or fits. drivesel {version}"
  ru: "Это компоновка, а не рабочий чертёж: шпонки, уплотнения, крепёж, лапы и посадки не показаны. drivesel {version}"
part.shaft: {en: "shaft", ru: "вал"}
part.bearing: {en: "bearing", ru: "подшипник"}
part.hub: {en: "hub", ru: "ступица"}
part.boss: {en: "boss and cover", ru: "бобышка с крышкой"}
part.motor: {en: "motor", ru: "электродвигатель"}
drawing.train:
  en: "The whole train is drawn level, as one way to mount it. The motor's dashed outline is estimated from its frame, where that is known."
  ru: "Привод в целом показан с горизонтальными передачами — это один из вариантов установки. Штриховой контур двигателя оценён по высоте оси, если она известна."
drawing.below_base:
  en: "The {part} reaches {depth:.0f} mm below the housing: raise the gearbox, or let the shaft's end overhang the frame."
  ru: "Деталь «{part}» опускается на {depth:.0f} мм ниже корпуса: поднимите редуктор или вынесите конец вала за край рамы."
drawing.wider_than_end:
  en: "The {part} is {width:.0f} mm wide, on a shaft's end of {length:.0f} mm. The shaft was checked with the pull at the middle of its end: bring the rim back over the boss, or check the longer overhang."
  ru: "Деталь «{part}» шириной {width:.0f} мм сидит на конце вала длиной {length:.0f} мм. Вал проверен при силе в середине конца: сместите обод к бобышке или проверьте вал с большей консолью."
