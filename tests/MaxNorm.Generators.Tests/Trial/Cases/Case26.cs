// Split a scanned page into its blocks from an editor's clicks.
namespace Case26;

[GridLabeler(Neighborhood.Four)]
partial class Blocks(float[] inkDensity, Dictionary<(int, int), int> clicks)
{
    [Seed] int? Click(Cell p) => clicks.TryGetValue((p.X, p.Y), out int block) ? block : null;

    [Pairwise] float Margin(Cell p, Cell q, bool differ) => differ ? 1 - Math.Abs(inkDensity[p.Index] - inkDensity[q.Index]) : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Draw(100, 140, (x, y) =>
            x is < 8 or > 91 || y is < 8 or > 131 ? 0
            : y < 28 ? 1 : y < 36 ? 0
            : x < 46 ? 2 : x < 54 ? 0 : y < 80 ? 3 : y < 88 ? 0 : 4);
        var clicks = new Dictionary<(int, int), int>();
        foreach (int block in scene.Regions)
        {
            var (row, column) = Math.DivRem(scene.Center(block), scene.Width);
            clicks[(row, column)] = block + 1;
        }
        var labeler = new Blocks(scene.Chances(k => k == 0 ? 0.08 : 0.4 + 0.08 * k, noise: 0.015), clicks);
        var size = new GridSize(100, 140);
        var blocks = new int[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, blocks);
        return scene.Score(blocks, k => k + 1);
    }
}
