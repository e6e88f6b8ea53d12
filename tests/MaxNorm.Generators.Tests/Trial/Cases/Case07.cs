// Outline each detected yeast cell in a bright-field image, with 0 for the medium.
namespace Case07;

[GridLabeler(Neighborhood.Four)]
partial class Yeast(byte[] image, List<int> detections)
{
    [Seed]
    int? Detection(Cell p)
    {
        int number = detections.IndexOf(p.Index);
        return number < 0 ? null : number + 1;
    }

    [Pairwise] int Cut(Cell p, Cell q, bool differ) => differ ? 256 - Math.Abs(image[p.Index] - image[q.Index]) : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Blobs(112, 112, 12, 13, seed: 53);
        List<int> detections = [.. scene.Regions.Where(k => k > 0).Select(scene.Center)];
        var labeler = new Yeast(scene.Bytes(k => k == 0 ? 185 : 95, noise: 4), detections);
        var size = new GridSize(112, 112);
        var cells = new int[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, cells);
        return scene.Score(cells, k => k);
    }
}
