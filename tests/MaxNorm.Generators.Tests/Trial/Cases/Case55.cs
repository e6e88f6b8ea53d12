// Pick out oranges in an RGB photograph of a crate.
namespace Case55;

[GridLabeler(Neighborhood.Four)]
partial class Oranges(byte[] rgb, byte[] taps)
{
    [Seed] bool? Tap(Cell p) => taps[p.Index] == 0 ? null : taps[p.Index] == 1;

    [Pairwise]
    int Cut(Cell p, Cell q, bool differ)
    {
        if (!differ) return 0;
        int distance = 0;
        for (int c = 0; c < 3; c++)
            distance += Math.Abs(rgb[p.Index + c] - rgb[q.Index + c]);
        return 765 - distance;
    }
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Blobs(132, 100, 8, 18, seed: 36);
        byte[] rgb = scene.Interleaved(k => k == 0 ? [60, 70, 110] : [240, 150, 30], noise: 5);
        var labeler = new Oranges(rgb, scene.Marks(k => (byte)(k == 0 ? 2 : 1)));
        var size = new GridSize(132, 100);
        var fruit = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, fruit);
        return scene.Score(fruit, k => k > 0);
    }
}
