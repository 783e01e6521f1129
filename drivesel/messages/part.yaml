pinion:
  en: "pinion"
  ru: "шестерня"
wheel:
  en: "wheel"
  ru: "колесо"
worm:
  en: "worm"
  ru: "червяк"
worm_wheel:
  en: "worm wheel"
  ru: "червячное колесо"
wheel_centre:
  en: "wheel centre"
  ru: "центр колеса"
sun:
  en: "sun"
  ru: "солнечное колесо"
planet:
  en: "planet"
  ru: "сателлит"
planet_at_ring:
  en: "planet, at the ring"
  ru: "сателлит, внутреннее зацепление"
ring:
  en: "ring"
  ru: "корончатое колесо"
carrier:
  en: "carrier"
  ru: "водило"
sun_mesh:
  en: "sun and planet"
  ru: "солнце и сателлит"
ring_mesh:
  en: "planet and ring"
  ru: "сателлит и корона"
shaft2:
  en: "shaft II"
  ru: "вал II"
shaft3:
  en: "shaft III"
  ru: "вал III"
input_shaft:
  en: "input shaft"
  ru: "входной вал"
output_shaft:
  en: "output shaft"
  ru: "выходной вал"
