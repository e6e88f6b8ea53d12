// Separate the rock strata in a photograph of a drill core.
namespace Case38;

[GridLabeler(Neighborhood.Four)]
partial class Strata(byte[,] gray, int[,] picks)
{
    [Seed]
    int? Pick(Cell p)
    {
        if (picks[p.Y, p.X] == 0) return null;
        return picks[p.Y, p.X];
    }

    [Pairwise]
    float Contact(Cell p, Cell q, bool differ)
    {
        int contrast = Math.Abs(gray[p.Y, p.X] - gray[q.Y, q.X]);
        float weight = 1 / (1 + contrast);
        return differ ? weight : 0;
    }
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Layers(64, 160, 6, seed: 41);
        int[] shades = [60, 150, 90, 200, 120, 40];
        var labeler = new Strata(scene.Rect(scene.Bytes(k => shades[k], noise: 3)), scene.Rect(scene.Marks(k => k + 1)));
        var size = new GridSize(64, 160);
        var strata = new int[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, strata);
        return scene.Score(strata, k => k + 1);
    }
}
