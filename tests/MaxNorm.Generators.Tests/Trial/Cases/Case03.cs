// Split a painting into its colour patches from a restorer's dots.
namespace Case03;

record struct Lab(float L, float A, float B);

[GridLabeler(Neighborhood.Four)]
partial class Patches(Lab[,] canvas, int[,] dots)
{
    [Seed] int? Dot(Cell p) => dots[p.Y, p.X] != 0 ? dots[p.Y, p.X] : null;

    [Pairwise]
    double Contour(Cell p, Cell q, bool differ)
    {
        Lab first = canvas[p.Y, p.X];
        Lab second = canvas[q.Y, p.X];
        double deltaE = Scenes.Hypot(first.L - second.L, first.A - second.A, first.B - second.B);
        return differ ? 1 / (1 + deltaE) : 0;
    }
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Mosaic(130, 90, 9, seed: 50);
        float[] l = scene.Floats(k => 10 * k, 0.8, seed: 1), a = scene.Floats(k => 30 * (k % 3 - 1), 0.8, seed: 2);
        float[] b = scene.Floats(k => 25 * (k % 4 - 2), 0.8, seed: 3);
        var labeler = new Patches(scene.Rect(scene.Map(i => new Lab(l[i], a[i], b[i]))), scene.Rect(scene.Marks(k => k)));
        var size = new GridSize(130, 90);
        var patches = new int[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, patches);
        return scene.Score(patches, k => k);
    }
}
