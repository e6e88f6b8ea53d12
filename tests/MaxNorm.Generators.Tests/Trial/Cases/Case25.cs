// Extract building footprints from a classifier's scores and an aerial image.
namespace Case25;

[GridLabeler(Neighborhood.Four)]
partial class Footprints(float[] roofScore, byte[] aerial)
{
    [Unary] float Score(Cell p, bool roof) => roof ? 1 - roofScore[p.Index] : roofScore[p.Index];

    [Pairwise]
    float Outline(Cell p, Cell q, bool differ) => differ ? 255 - Math.Abs(aerial[p.Index] - aerial[q.Index]) : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Draw(144, 120, (x, y) => x % 36 > 9 && x % 36 < 33 - y / 30 * 2 && y % 30 is > 5 and < 26 ? 1 : 0);
        byte[] aerial = scene.Bytes(k => 70 + 120 * k, noise: 6, seed: 2);
        var labeler = new Footprints(scene.Chances(k => k == 0 ? 0.2 : 0.8, noise: 0.1), aerial);
        var size = new GridSize(144, 120);
        var roofs = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, roofs);
        return scene.Score(roofs, k => k == 1);
    }
}
