# Does what the README tells a new user to do: from a clone of the last commit, outside the checkout, with an empty package cache.

step "Packages and templates"
version=0.0.1-ci
checkout=$PWD
git clone -q . "$scratch/mortise"
export NUGET_PACKAGES="$scratch/cache"
feed="$scratch/mortise/packages"
new=(--debug:custom-hive "$scratch/templates")

cd "$scratch/mortise"
dotnet pack -o packages -p:Version=$version -warnaserror
for package in packages/*.nupkg; do
  [[ $package == *".$version.nupkg" ]] || fail "$package doesn't have the version that was asked for."
done

mkdir "$scratch/work"
cd "$scratch/work"
echo '<configuration />' >nuget.config
dotnet nuget add source "$feed" --name mortise --configfile nuget.config
dotnet new install "$feed/Mortise.Templates.$version.nupkg" "${new[@]}"

# A project that references only Mortise gets the generator, and its errors.
dotnet new console -n Worker
dotnet add Worker package Mortise --version $version
cp "$checkout/.ci/Worker.cs.in" Worker/Program.cs
[[ $(dotnet run --project Worker) == "It is SystemClock." ]] || fail "The worker didn't run."
sed -i '/Singleton<IClock/d' Worker/Program.cs
[[ $(dotnet build Worker || true) == *"Program.cs"*"error MOR0001"* ]] || fail "A missing service wasn't a build error."

dotnet new mortise-module -n Acme.Greetings "${new[@]}"

# The module gains a view and a static file, which must travel inside its package.
mkdir Acme.Greetings/{Views,wwwroot}
echo '<p>A packed view</p>' >Acme.Greetings/Views/Card.cshtml
echo '.packed {}' >Acme.Greetings/wwwroot/card.css
cp "$checkout/.ci/CardController.cs.in" Acme.Greetings/CardController.cs
dotnet pack Acme.Greetings -o "$feed" -p:Version=$version -warnaserror
dotnet format Acme.Greetings --verify-no-changes

dotnet new mortise -n My-Shop "${new[@]}"
cd My-Shop
grep -q "\"Mortise.Web\" Version=\"$version\"" My-Shop.csproj || fail "The template doesn't reference the version that it was packed with."
dotnet add package Acme.Greetings --version $version
sed -i 's/typeof(NotesModule)/&, typeof(Acme.Greetings.GreetingModule)/' AppContainer.cs
dotnet build -warnaserror
dotnet format --no-restore --verify-no-changes

try_service() {
  expect 201 '"text":"<first>"' /api/notes --json '{"text":"<first>"}'
  expect 400 '"text"' /api/notes --json '{}'
  expect 200 '<li>&lt;first&gt;</li>' /
  expect 200 'Hello, Ada!' /greetings/Ada
  expect 200 'A packed view' /card
  expect 200 '.packed' /card.css
}

serve "$scratch/service.log" dotnet run --no-build --
try_service

publish_native . "$scratch/service"
cd "$scratch/service"
serve "$scratch/native-service.log" ./My-Shop
try_service

cd "$checkout"
unset NUGET_PACKAGES
