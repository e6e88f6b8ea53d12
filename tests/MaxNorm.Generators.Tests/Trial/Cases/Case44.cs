// Map the burn scars of a wildfire from a burn-ratio difference.
namespace Case44;

[GridLabeler(Neighborhood.Eight)]
partial class BurnScars(double[][] before, double[][] after)
{
    double Drop(Cell p) => before[p.Y][p.X] - after[p.Y][p.X];

    public double Evidence(Cell p, bool burnt)
    {
        double margin = Drop(p) - 0.3;
        return Math.Max(0, burnt ? -margin : margin);
    }

    [Pairwise]
    public double Smoothness(Cell p, Cell q, bool differ)
    {
        return differ ? 0.15 / (1 + 5 * Math.Abs(Drop(p) - Drop(q))) : 0;
    }
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Blobs(136, 104, 4, 26, seed: 56);
        double[] before = [.. scene.Floats(_ => 0.5, noise: 0.06, seed: 1).Select(v => (double)v)];
        double[] after = [.. scene.Floats(k => k == 0 ? 0.5 : -0.1, noise: 0.06, seed: 2).Select(v => (double)v)];
        var labeler = new BurnScars(scene.Rows(before), scene.Rows(after));
        var size = new GridSize(136, 104);
        var burnt = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, burnt);
        return scene.Score(burnt, k => k > 0);
    }
}
