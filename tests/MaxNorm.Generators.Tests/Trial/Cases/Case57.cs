// Resolve the unknown band of a portrait's trimap.
namespace Case57;

enum Trimap : byte { Background = 0, Unknown = 128, Foreground = 255 }

[GridLabeler(Neighborhood.Eight)]
partial class Portrait(System.Numerics.Vector3[] colors, Trimap[] trimap)
{
    [Seed] bool? Sure(Cell p) => trimap[p.Index] == Trimap.Unknown ? null : trimap[p.Index] == Trimap.Foreground;

    [Pairwise]
    float Matte(Cell p, Cell q, bool a, bool b) => a == b ? 0 : 2 - (colors[p.Index] - colors[q.Index]).Length();
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Draw(96, 128, (x, y) =>
            Scenes.Hypot(x - 48, y - 48) < 26 || Scenes.Hypot(x - 48, y - 118) < 46 ? 1 : 0);
        System.Numerics.Vector3[] colors = [.. scene.Interleaved(k => k == 0 ? [70, 110, 160] : [210, 160, 130], noise: 5)
            .Chunk(3).Select(c => new System.Numerics.Vector3(c[0], c[1], c[2]) / 255)];
        int[] toOutline = scene.Distance(scene.OnOutline);
        Trimap[] trimap = scene.Map(i => toOutline[i] < 7 ? Trimap.Unknown : (Trimap)(255 * scene.Truth[i]));
        var labeler = new Portrait(colors, trimap);
        var size = new GridSize(96, 128);
        var person = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, person);
        return scene.Score(person, k => k == 1);
    }
}
