# The calculation note: a planetary stage.
title: {en: "Planetary gear", ru: "Планетарная передача"}
planets: {en: "Planets", ru: "Число сателлитов"}
loss_factor: {en: "Loss with the carrier held", ru: "Коэффициент потерь при остановленном водиле"}
conditions: {en: "Conditions of assembly", ru: "Условия существования передачи"}
room: {en: "Room for a planet, in modules", ru: "Место для сателлита, в модулях"}
least_tip_radius: {en: "Least tip radius of the ring, in modules", ru: "Наименьший радиус вершин короны, в модулях"}
relative_speed: {en: "The sun's speed, seen from the carrier", ru: "Частота вращения солнца относительно водила"}
mesh_of: {en: "Mesh of {gears}", ru: "Зацепление: {gears}"}
tooth_ratio: {en: "Ratio of the pair", ru: "Передаточное число пары"}
orbit: {en: "From the sun's axis to a planet's", ru: "Расстояние от оси солнца до оси сателлита"}
involute: {en: "Involute of the pressure angle without backlash", ru: "Инволюта угла беззазорного зацепления"}
closing_angle: {en: "That angle", ru: "Угол беззазорного зацепления"}
from_involute: {en: "the angle whose involute is θ", ru: "угол, инволюта которого равна θ"}
closing_distance: {en: "Centre distance without backlash", ru: "Межосевое расстояние беззазорного зацепления"}
closing_limit: {en: "Allowed difference", ru: "Допускаемое расхождение"}
about_open_mesh:
  en: "A mesh that does not close is rated below at the centre distance that it needs."
  ru: "Незамкнутое зацепление далее рассчитано на том межосевом расстоянии, которое ему нужно."
assumed_friction:
  en: "The friction of {friction} in the meshes is assumed, and churning is left out."
  ru: "Коэффициент трения в зацеплениях {friction} — допущение; потери на размешивание масла не учтены."
method_planetary:
  en: "The sun drives, the ring is held and the carrier is the output. Speeds and cycles are those seen from the carrier. A planet's teeth bend both ways. The ring's form factor is taken from the formula for external teeth, and its rim's bending is not checked."
  ru: "Ведущее звено — солнечное колесо, корона неподвижна, выход — водило. Скорости и числа циклов взяты относительно водила. Зубья сателлита изгибаются в обе стороны. Коэффициент формы зуба короны взят по формуле для внешних зубьев; изгиб её обода не проверяется."
assumed_planetary:
  en: "Assumed: the uneven sharing between planets; half a module between the planets' tips; a loss of {loss} in the planets' bearings."
  ru: "Допущения: неравномерность нагрузки между сателлитами; зазор в половину модуля между вершинами сателлитов; потери в подшипниках сателлитов {loss}."
