#!/usr/bin/env pvbatch
"""Draws the temperature of a run's last frame with ParaView: pvbatch scripts/picture.py DIR/fields.pvd OUT.png"""

import sys

from paraview import simple as pv


def main(series: str, picture: str) -> None:
    fields = pv.OpenDataFile(series)
    times = list(fields.TimestepValues)
    fields.UpdatePipeline(times[-1])
    data = fields.GetDataInformation()
    print(f"{len(times)} frames up to time {times[-1]}; {data.GetNumberOfCells()} cells; arrays {fields.CellData.keys()}")

    view = pv.CreateRenderView(ViewSize=[1000, 620], OrientationAxesVisibility=0)
    view.UseColorPaletteForBackground = 0
    view.Background = [1, 1, 1]
    x0, x1, y0, y1, z0, z1 = data.GetBounds()
    shown = fields
    if z1 > z0:
        # Cut off the top, where a wall's own temperature would hide the flow.
        shown = pv.Clip(Input=pv.CellDatatoPointData(Input=fields))
        shown.ClipType.Origin = [x0, y0, z0 + 0.93 * (z1 - z0)]
        shown.ClipType.Normal = [0, 0, 1]
        view.CameraPosition = [1.0, -1.6, 1.0]
        view.CameraViewUp = [0, 0, 1]
    pv.GetAnimationScene().UpdateAnimationUsingDataTimeSteps()
    pv.GetAnimationScene().GoToLast()
    display = pv.Show(shown, view, Representation="Surface", Ambient=0.5, Diffuse=0.6)
    pv.ColorBy(display, ("POINTS" if z1 > z0 else "CELLS", "temperature"))
    colours = pv.GetColorTransferFunction("temperature")
    colours.ApplyPreset("Inferno (matplotlib)", True)
    display.RescaleTransferFunctionToDataRange(False, True)
    display.SetScalarBarVisibility(view, True)
    bar = pv.GetScalarBar(colours, view)
    bar.TitleColor = bar.LabelColor = [0, 0, 0]
    bar.RangeLabelFormat = "%.3g"
    pv.Render(view)
    view.ResetCamera(True)
    pv.SaveScreenshot(picture, view)


if __name__ == "__main__":
    main(*sys.argv[1:])
