// Clean up a land-cover classification of a satellite tile.
namespace Case16;

enum Cover : byte { Water, Forest, Crop, Town }

[GridLabeler(Neighborhood.Eight)]
partial class LandCover(Cover[] guess, float[] confidence, ushort[] infrared)
{
    [Unary] Preference<Cover, float> Guess(Cell p) => new(guess[p.Index], confidence[p.Index]);

    [Pairwise]
    float Cut(Cell p, Cell q, bool differ) =>
        differ ? 0.6f * MathF.Exp(-Math.Abs(infrared[p.Index] - infrared[q.Index]) / 400f) : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Mosaic(128, 128, 15, seed: 16);
        var (guess, confidence) = scene.Classify(k => k % 4, classes: 4, errors: 0.3, seed: 16);
        ushort[] infrared = scene.Words(k => 400 + 900 * (k % 4), noise: 50);
        var labeler = new LandCover([.. guess.Select(g => (Cover)g)], confidence, infrared);
        var size = new GridSize(128, 128);
        var cover = new Cover[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, cover);
        return scene.Score(cover, k => (Cover)(k % 4));
    }
}
