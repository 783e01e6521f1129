worm-cylindrical:
  en: "worm-cylindrical"
  ru: "червячно-цилиндрический"
cylindrical-worm:
  en: "cylindrical-worm"
  ru: "цилиндро-червячный"
worm:
  en: "worm"
  ru: "червячный"
worm-worm:
  en: "worm-worm"
  ru: "червячный 2-ступ."
cylindrical:
  en: "cylindrical"
  ru: "цилиндрический"
cylindrical-cylindrical:
  en: "cylindrical-cylindrical"
  ru: "цилиндрический 2-ступ."
planetary:
  en: "planetary"
  ru: "планетарный"
planetary-planetary:
  en: "planetary-planetary"
  ru: "планетарный 2-ступ."
cylindrical-cylindrical-cylindrical:
  en: "cylindrical-cylindrical-cylindrical"
  ru: "цилиндрический 3-ступ."
planetary-planetary-planetary:
  en: "planetary-planetary-planetary"
  ru: "планетарный 3-ступ."
