// Find the grains of a metal in an EBSD orientation map.
namespace Case01;

[GridLabeler(Neighborhood.Four, Partition = true)]
partial class Grains(float[] degrees)
{
    const float Tolerance = 5;

    [Pairwise]
    float Misorientation(Cell p, Cell q, bool differ)
    {
        float angle = Math.Abs(degrees[p.Index] - degrees[q.Index]) % 180;
        angle = Math.Min(angle, 180 - angle);
        return differ ? Math.Max(0, Tolerance - angle) : Math.Max(0, angle - Tolerance);
    }
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Mosaic(120, 90, 14, seed: 10);
        var labeler = new Grains(scene.Floats(k => k * 12.5, noise: 0.6, soft: false));
        var size = new GridSize(120, 90);
        var grains = new int[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, grains);
        return scene.Match(grains);
    }
}
