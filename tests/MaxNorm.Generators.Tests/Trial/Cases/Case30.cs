// Segment a kidney in a contrast CT volume from two clicks.
namespace Case30;

[GridLabeler(Neighborhood.Eight)]
partial class Kidney(float[] voxels, IReadOnlyDictionary<int, bool> clicks)
{
    [Seed] bool? Click(Cell p) => clicks.TryGetValue(p.Index, out bool kidney) ? kidney : null;

    [Pairwise] float Capsule(Cell p, Cell q, bool differ) => differ ? 1 / (1 + MathF.Abs(voxels[p.Index] - voxels[q.Index])) : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Draw(32, 28, 36, (x, y, z) =>
            Scenes.Hypot((x - 16) / 12.0, (y - 14) / 10.0, (z - 18) / 15.0) < 1 ? 1 : 0);
        var clicks = new Dictionary<int, bool> { [scene.Center(1)] = true, [scene.Center(0)] = false };
        var labeler = new Kidney(scene.Floats(k => k == 0 ? -60 : 180, noise: 10), clicks);
        var size = new GridSize(32, 28, 36);
        var kidney = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, kidney);
        return scene.Score(kidney, k => k == 1);
    }
}
