// Flag the overexposed pixels of a raw camera frame.
namespace Case49;

[GridLabeler(Neighborhood.Four)]
partial class Clipping(ushort[] raw, int whiteLevel)
{
    [Unary] int Level(Cell p, bool clipped) => clipped == raw[p.Index] >= whiteLevel ? 0 : 3;

    [Pairwise] static ReadOnlySpan<int> Tidy => [0, 1, 1, 0];
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Blobs(144, 96, 4, 20, seed: 28);
        ushort[] raw = [.. scene.Words(k => k == 0 ? 2200 : 6000, noise: 90).Select(v => Math.Min(v, (ushort)4095))];
        var labeler = new Clipping(raw, whiteLevel: 4095);
        var size = new GridSize(144, 96);
        var clipped = new bool[raw.Length];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, clipped);
        return scene.Share(i => clipped[i] == (raw[i] == 4095));
    }
}
