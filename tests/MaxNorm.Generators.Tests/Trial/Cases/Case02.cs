// Trace the layers of a retina in an OCT scan from one mark in each.
namespace Case02;

[GridLabeler(Neighborhood.Four)]
partial class Retina(float[] reflectance, int[] marks)
{
    [Seed] int? Layer(Cell p) => marks[p.Index] < 0 ? null : marks[p.Index];

    [Pairwise]
    float Boundary(Cell p, Cell q, bool differ) =>
        differ ? -Math.Abs(reflectance[p.Index] - reflectance[q.Index]) : -1000;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Layers(150, 100, 5, seed: 26);
        double[] levels = [10, 80, 35, 95, 25];
        int[] marks = [.. scene.Marks(k => k + 1).Select(mark => mark - 1)];
        var labeler = new Retina(scene.Floats(k => levels[k], noise: 2.5), marks);
        var size = new GridSize(150, 100);
        var layers = new int[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, layers);
        return scene.Score(layers, k => k);
    }
}
