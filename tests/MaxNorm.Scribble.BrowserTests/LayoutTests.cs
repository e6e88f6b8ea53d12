using PuppeteerSharp;

namespace MaxNorm.Samples.Scribble.BrowserTests;

public class LayoutTests : BrowserTest
{
    private static readonly (int Width, int Height)[] Phones = [(360, 740), (880, 410)];

    [BrowserFact]
    public async Task TheMenuShowsAllOfTheObjectsName()
    {
        foreach ((int width, int height) in Phones.Append((1000, 700)))
        {
            Tab tab = await OpenTab(new ViewPortOptions { Width = width, Height = height });
            await tab.Page.ClickAsync("#show-downloads");

            // A copy that nothing squeezes shows how wide the list needs to be.
            double[] room = await tab.Page.EvaluateExpressionAsync<double[]>("""
                const list = document.getElementById('object'), copy = list.cloneNode(true);
                copy.style = 'position: fixed; width: max-content';
                list.after(copy);
                [list.offsetWidth - copy.offsetWidth, list.parentNode.clientWidth - list.offsetWidth];
                """);
            Assert.All(room, spare => Assert.True(spare >= 0, $"It lacks {-spare} pixels at a width of {width}."));
        }
    }

    [BrowserFact]
    public async Task OnAPhoneOnlyAHollowRingMarksTheFaintestPoint()
    {
        foreach ((int width, int height) in Phones)
        {
            Tab tab = await OpenTab(new ViewPortOptions { Width = width, Height = height });
            await tab.Paint("1", Discs.OnGround);
            await tab.Paint("2", Discs.OnLeft);
            bool[] shown = await tab.Page.EvaluateExpressionAsync<bool[]>(
                "['#faintest', '#go-faintest', '#faintest span'].map(part => document.querySelector(part).checkVisibility())");
            Assert.Equal([true, true, false], shown);
        }
    }
}
