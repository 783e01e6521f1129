drawing.caption:
  en: "Layout from the front, from the left and from above, in mm. The dashed box holds the bosses and the feet too"
  ru: "Компоновка: виды спереди, слева и сверху; размеры в мм. Штриховая рамка — габарит с бобышками и лапами"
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
drawing.planet_bearings:
  en: "Stage {stage}, in each planet: {name} (ISO)"
  ru: "Ступень {stage}, в каждом сателлите: {name} (ISO)"
drawing.belt:
  en: "V-belts: {count:.0f} of section {section}, {length_mm} long; d1 = {d1_mm}; d2 = {d2_mm}"
  ru: "Клиновые ремни: {count:.0f} шт. сечения {section} (ISO), длина {length_mm}; d1 = {d1_mm}; d2 = {d2_mm}"
drawing.chain:
  en: "Chain {designation}, {links:.0f} links; z1 = {z1}; z2 = {z2}"
  ru: "Цепь {designation}, звеньев: {links:.0f}; z1 = {z1}; z2 = {z2}"
drawing.colophon:
  en: "A layout, not a working drawing: it has no keys, seals, fasteners, feet or fits. Helix angles and shifts are in the calculation note. drivesel {version}"
  ru: "Это компоновка, а не рабочий чертёж: шпонки, уплотнения, крепёж, лапы и посадки не показаны. Углы наклона и смещения — в расчётной записке. drivesel {version}"
part.shaft: {en: "shaft", ru: "вал"}
part.bearing: {en: "bearing", ru: "подшипник"}
part.hub: {en: "hub", ru: "ступица"}
part.boss: {en: "boss", ru: "бобышка"}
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
drawing.inner_boss:
  en: "A bearing of the worm stands clear of the end walls: its boss needs a web or a bracket, which is not drawn."
  ru: "Опора червяка стоит внутри корпуса, вдали от торцовых стенок: её бобышке нужна перегородка или кронштейн, которые не показаны."
drawing.ring_seat:
  en: "The ring of stage {stage} is smaller than the housing's bore: it needs a step in the wall, which is not drawn."
  ru: "Корончатое колесо ступени {stage} меньше расточки корпуса: ему нужен уступ в стенке, который не показан."
drawing.lead:
  en: "Views from the front, from the left and from above, each gearbox to its own scale; sizes of the walls and centre distances in mm. Bearings are the crossed boxes. Keys, seals, covers and feet are left out. A drive with a belt or a chain is also shown whole. The oil stands {dip} mm above the lowest root circle of the stage that lies highest (an assumed rule), so that every stage dips."
  ru: "Виды спереди, слева и сверху, у каждого редуктора свой масштаб; размеры по стенкам и межосевые расстояния — в мм. Подшипники показаны прямоугольниками с диагоналями. Шпонки, уплотнения, крышки и лапы не показаны. Привод с ремнём или цепью показан также целиком. Уровень масла принят на {dip} мм выше нижней точки окружности впадин самой высокой ступени, чтобы окунались все ступени."
drawing.of_stock:
  en: "{path}: {unit} is a stock unit, whose inside is not known, so it has no layout; ask its maker for a drawing. Leave this file out, or choose a designed drive with --rank or --id. No file was written"
  ru: "{path}: {unit} — покупной редуктор, его устройство неизвестно, поэтому компоновки нет; чертёж запросите у изготовителя. Уберите этот файл или выберите проектируемый привод через --rank или --id. Файлы не записаны"
