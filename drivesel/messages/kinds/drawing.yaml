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
