// Label the bubbles of a simulated foam in a periodic box.
namespace Case40;

[GridLabeler(Neighborhood.Six, Wrap = Axes.X | Axes.Y | Axes.Z)]
partial class Foam(double[] liquid, int[] nuclei)
{
    [Seed] int? Nucleus(Cell p) => nuclei[p.Index] == 0 ? null : nuclei[p.Index];

    [Pairwise] double Film(Cell p, Cell q, bool differ) => differ ? 2.5 - liquid[p.Index] - liquid[q.Index] : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Mosaic(36, 36, 6, seed: 24, depth: 36, periodic: true);
        var labeler = new Foam([.. scene.Walls(noise: 0.03).Select(v => (double)v)], scene.Marks(k => k));
        var size = new GridSize(36, 36, 36);
        var bubbles = new int[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, bubbles);
        return scene.Score(bubbles, k => k);
    }
}
