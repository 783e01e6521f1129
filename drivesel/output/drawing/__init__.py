"""The layout of one drive: one geometry in millimetres, for the report, the Word note and CAD.

| module | its job |
|---|---|
| `solids` | cylinders in the gearbox's frame, and the layers that they are drawn on |
| `gearbox` | the gears, shafts, bearings and housing as solids, with their sizes and remarks |
| `plain_shafts` | the shafts of a gearbox whose bearings are not sized |
| `train` | the motor, pulleys and sprockets around the gearbox |
| `marks` | circles and lines in a plane |
| `views` | solids seen from the front, from the left and from above |
| `sheet` | views side by side, with their dimensions |
| `page` | sheets scaled to a page, which `picture` and the report's SVG paint |
| `dxf` | a sheet at 1:1 |
"""
