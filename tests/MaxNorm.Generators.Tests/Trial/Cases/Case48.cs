// Keep the rain cells of a weather radar that have a convective core.
namespace Case48;

[GridLabeler(Neighborhood.Eight)]
partial class Storms(float[,] dbz)
{
    [Mask] bool Rain(Cell p) => dbz[p.Y, p.X] >= 18;

    [Seed] bool? Core(Cell p) => dbz[p.Y, p.X] >= 48 ? true : null;

    [Unary] static ReadOnlySpan<int> CalmUnlessShown => [0, 1];

    [Pairwise] static ReadOnlySpan<int> SameCell => [0, 2, 2, 0];
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Blobs(140, 140, 10, 17, seed: 21);
        float[] dbz = scene.Floats(k => k == 0 ? 4 : 32, noise: 2.5);
        foreach (int k in scene.Regions.Where(k => k % 2 == 1))
        {
            var (cx, cy, _) = scene.At(scene.Center(k));
            for (int i = 0; i < dbz.Length; i++) dbz[i] += (float)Math.Max(0, 26 - 4 * Scenes.Hypot(i % 140 - cx, i / 140 - cy));
        }
        var labeler = new Storms(scene.Rect(dbz));
        var size = new GridSize(140, 140);
        var storm = new bool[dbz.Length];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, storm);
        return scene.Score(storm, k => k % 2 == 1);
    }
}
