// Fill the areas of a pixel-art line drawing with the colours dabbed into them.
namespace Case53;

[GridLabeler(Neighborhood.Eight)]
partial class Bucket(bool[,] line, uint[,] dabs)
{
    [Mask] bool Paper(Cell p) => !line[p.Y, p.X];

    [Seed] uint? Dab(Cell p) => dabs[p.Y, p.X] == 0 ? null : dabs[p.Y, p.X];

    [Pairwise] static ReadOnlySpan<byte> Spread => [0, 1, 1, 0];
}

static class Job
{
    public static double Run()
    {
        var areas = Scenes.Mosaic(96, 96, 8, seed: 55);
        bool[] line = areas.Map(i => areas.Truth[i] != areas.Truth[areas.Step(i, 1, 0)]
            || areas.Truth[i] != areas.Truth[areas.Step(i, 0, 1)]);
        static uint Color(int area) => 0xFF000000 | (uint)(area * 0x1F3B17);
        var labeler = new Bucket(areas.Rect(line), areas.Rect(areas.Marks(Color)));
        var size = new GridSize(96, 96);
        var colors = new uint[areas.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, colors);
        return areas.Share(i => colors[i] == (line[i] ? 0 : Color(areas.Truth[i])));
    }
}
