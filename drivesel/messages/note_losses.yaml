# The calculation note: the computed losses of steel stages and of the box.
about_losses:
  en: "Each loss ζ is a share of the power that is delivered. Mesh and seal losses follow ISO/TR 14179-2. Friction depends on the torque, so the stages are worked from the load backward, each with its input torque taken without losses. Bearings and seals are reckoned on nominal shafts, and not on the sized ones."
  ru: "Каждая потеря ζ — доля отдаваемой мощности. Потери в зацеплении и уплотнениях рассчитаны по ISO/TR 14179-2. Трение зависит от момента, поэтому ступени рассчитаны от нагрузки к двигателю, а входной момент ступени взят без учёта потерь. Потери в подшипниках и уплотнениях найдены по условным диаметрам валов, а не по принятым."
losses: {en: "Losses", ru: "Потери мощности"}
of_stage: {en: "Losses of stage {number}", ru: "Потери в ступени {number}"}
of_box: {en: "Losses of the seals and the bearings' drag", ru: "Потери в уплотнениях и потери холостого хода подшипников"}
from_geometry: {en: "worked in the stage's section", ru: "расчёт — в разделе ступени"}
fitted: {en: "fitted to makers' catalogs", ru: "подобрано по каталогам изготовителей"}
viscosity: {en: "Viscosity of the oil in service", ru: "Рабочая вязкость масла"}
roughness: {en: "Roughness of the flanks", ru: "Шероховатость зубьев"}
lubricant: {en: "Lubricant factor", ru: "Коэффициент смазочного материала"}
transverse_angle: {en: "Transverse pressure angle", ru: "Угол профиля в торцовом сечении"}
working_angle: {en: "Working pressure angle", ru: "Угол зацепления"}
helix_angle: {en: "Helix angle", ru: "Угол наклона зубьев"}
base_helix: {en: "Base helix angle", ru: "Основной угол наклона"}
base_force: {en: "Force along the line of action", ru: "Сила по линии зацепления"}
addendum_ratio: {en: "Addendum contact ratio", ru: "Составляющая коэффициента перекрытия"}
tooth_loss: {en: "Tooth loss factor", ru: "Геометрический коэффициент потерь"}
working_diameter: {en: "Working diameter", ru: "Начальный диаметр"}
rolling: {en: "Sum of the rolling speeds", ru: "Суммарная скорость качения"}
curvature: {en: "Reduced radius of curvature", ru: "Приведённый радиус кривизны"}
mesh_share: {en: "Loss in the mesh", ru: "Потери в зацеплении"}
planetary_share: {en: "Loss in both meshes and in the planets' bearings", ru: "Потери в обоих зацеплениях и в подшипниках сателлитов"}
churning_share: {en: "Loss by churning the oil", ru: "Потери на размешивание масла"}
nominal_shaft: {en: "Nominal shaft", ru: "Условный диаметр вала"}
bearing_share: {en: "Loss in the bearings", ru: "Потери в подшипниках"}
output_power: {en: "Power at the gearbox's output", ru: "Мощность на выходе редуктора"}
input_shaft: {en: "Nominal input shaft", ru: "Условный диаметр входного вала"}
output_shaft: {en: "Nominal output shaft", ru: "Условный диаметр выходного вала"}
input_seal: {en: "Loss in the input's seal", ru: "Потери в уплотнении входного вала"}
output_seal: {en: "Loss in the output's seal", ru: "Потери в уплотнении выходного вала"}
drag: {en: "Drag of all the bearings", ru: "Потери холостого хода всех подшипников"}
box_efficiency: {en: "Efficiency of seals and drag", ru: "КПД, учитывающий уплотнения и холостой ход"}
