// Clean up a tissue classifier's output on a histology slide.
namespace Case09;

[GridLabeler(Neighborhood.Four)]
partial class Histology(int[] predicted, float[] confidence, byte[] stain)
{
    [Unary] Preference<int, float> Prediction(Cell p) => new(predicted[p.Index], 1 - confidence[p.Index]);

    [Pairwise]
    float Cut(Cell p, Cell q, bool differ) => differ ? Math.Max(0, 0.6f - Math.Abs(stain[p.Index] - stain[q.Index]) / 80f) : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Mosaic(120, 120, 10, seed: 59);
        var (predicted, confidence) = scene.Classify(k => k % 5, classes: 5, errors: 0.25, seed: 59);
        var labeler = new Histology(predicted, confidence, scene.Bytes(k => 40 + 45 * (k % 5), noise: 3));
        var size = new GridSize(120, 120);
        var tissue = new int[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, tissue);
        return scene.Score(tissue, k => k % 5);
    }
}
