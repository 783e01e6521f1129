# The calculation note: a spur or helical pair.
title: {en: "Cylindrical pair", ru: "Цилиндрическая передача"}
helix_angle: {en: "Helix angle", ru: "Угол наклона зубьев"}
