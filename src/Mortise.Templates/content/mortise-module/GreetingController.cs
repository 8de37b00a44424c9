namespace Template._1;

[Route("/greetings")]
internal sealed class GreetingController(IGreeter greeter) : Controller
{
    [Get("{name}")]
    public string Greet(string name) => greeter.Greet(name);
}
