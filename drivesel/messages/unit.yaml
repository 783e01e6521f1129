MPa:
  en: "MPa"
  ru: "МПа"
mm:
  en: "mm"
  ru: "мм"
m/s:
  en: "m/s"
  ru: "м/с"
kW:
  en: "kW"
  ru: "кВт"
kg:
  en: "kg"
  ru: "кг"
N:
  en: "N"
  ru: "Н"
deg:
  en: "°"
  ru: "°"
°C:
  en: "°C"
  ru: "°C"
"%":
  en: "%"
  ru: "%"
rpm:
  en: "rpm"
  ru: "об/мин"
N·m:
  en: "N·m"
  ru: "Н·м"
kN:
  en: "kN"
  ru: "кН"
N/mm:
  en: "N/mm"
  ru: "Н/мм"
h:
  en: "h"
  ru: "ч"
l:
  en: "l"
  ru: "л"
m²:
  en: "m²"
  ru: "м²"
W:
  en: "W"
  ru: "Вт"
W/(m²·K):
  en: "W/(m²·K)"
  ru: "Вт/(м²·К)"
rad:
  en: "rad"
  ru: "рад"
µm:
  en: "µm"
  ru: "мкм"
mPa·s:
  en: "mPa·s"
  ru: "мПа·с"
Pa·s:
  en: "Pa·s"
  ru: "Па·с"
mm²/s:
  en: "mm²/s"
  ru: "мм²/с"
kg/l:
  en: "kg/l"
  ru: "кг/л"
mm/h:
  en: "mm/h"
  ru: "мм/ч"
