using MaxNorm;
using MaxNorm.ReleasedConsumer;

internal sealed partial class Program
{
    static partial void TryThreadsAndEdits()
    {
        // Both have several tiles, and enough cells for general tables to use three threads.
        GridSize picture = new(401, 303), volume = new(140, 45, 37);

        EditTrial<int, int>.Run(
            nameof(RegionsClass), picture, RegionsClass.CreateWorkspace,
            (drawing, labels) => new RegionsClass(drawing).Solve(drawing.Size, labels),
            edit => new RegionsClass(edit.Drawing).Solve(edit.Workspace, edit.Labels, edit.Box, edit.Progress, edit.Token));

        EditTrial<int, int>.Run(
            nameof(FewerRegions), picture, RegionsClass.CreateWorkspace,
            (drawing, labels) => new FewerRegions(drawing).Solve(drawing.Size, labels),
            edit => new FewerRegions(edit.Drawing).Solve(edit.Workspace, edit.Labels, edit.Box, edit.Progress, edit.Token));

        EditTrial<bool, float>.Run(
            nameof(SidesOnSpans), picture, SidesOnSpans.CreateWorkspace,
            (drawing, labels) => new SidesOnSpans(drawing).Solve(drawing.Size, labels),
            edit => new SidesOnSpans(edit.Drawing).Solve(edit.Workspace, edit.Labels, edit.Box, edit.Progress, edit.Token));

        EditTrial<Shade, double>.Run(
            nameof(ShadesOnSpans), picture, ShadesOnSpans.CreateWorkspace,
            (drawing, labels) => new ShadesOnSpans(drawing).Solve(drawing.Size, labels),
            edit => new ShadesOnSpans(edit.Drawing).Solve(edit.Workspace, edit.Labels, edit.Box, edit.Progress, edit.Token));

        EditTrial<bool, ushort>.Run(
            nameof(MutableSides), volume, MutableSides.CreateWorkspace,
            (drawing, labels) => new MutableSides(drawing).Solve(drawing.Size, labels),
            edit => new MutableSides(edit.Drawing).Solve(edit.Workspace, edit.Labels, edit.Box, edit.Progress, edit.Token));

        EditTrial<bool, int>.Run(
            nameof(TablesClass), picture, TablesClass.CreateWorkspace,
            (drawing, labels) => new TablesClass(drawing).Solve(drawing.Size, labels),
            edit => new TablesClass(edit.Drawing).Solve(edit.Workspace, edit.Labels, edit.Box, edit.Progress, edit.Token));

        EditTrial<bool, float>.Run(
            nameof(TablesOnSpans), picture, TablesOnSpans.CreateWorkspace,
            (drawing, labels) => new TablesOnSpans(drawing).Solve(drawing.Size, labels),
            edit => new TablesOnSpans(edit.Drawing).Solve(edit.Workspace, edit.Labels, edit.Box, edit.Progress, edit.Token));

        EditTrial<bool, byte>.Run(
            nameof(MutableTables), volume, MutableTables.CreateWorkspace,
            (drawing, labels) => new MutableTables(drawing).Solve(drawing.Size, labels),
            edit => new MutableTables(edit.Drawing).Solve(edit.Workspace, edit.Labels, edit.Box, edit.Progress, edit.Token));

        // Version 1.1.0 solves the first size by tiles, and the second by bands.
        foreach (GridSize size in (GridSize[])[new(450, 60), new(1100, 1000)])
        {
            EditTrial<bool, long>.Run(
                nameof(LongOffsets), size, LongOffsets.CreateWorkspace,
                (drawing, labels) => new LongOffsets(drawing).Solve(drawing.Size, labels),
                edit => new LongOffsets(edit.Drawing).Solve(edit.Workspace, edit.Labels, edit.Box, edit.Progress, edit.Token),
                strokes: 2);
        }

        Claims.Require(RegionsClass.WorkspaceBytes(picture, threads: 3) >= RegionsClass.WorkspaceBytes(picture));
        Claims.Require(TablesClass.WorkspaceBytes(picture, threads: 3) >= TablesClass.WorkspaceBytes(picture));
    }
}
